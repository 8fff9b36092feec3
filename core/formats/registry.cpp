#include "core/formats/registry.h"

#include "core/base/tr.h"
#include "core/formats/ba2/ba2archive.h"
#include "core/formats/mpq/mpqarchive.h"
#include "core/formats/package/packagearchive.h"
#include "core/formats/tes3/tes3archive.h"
#include "core/formats/tes4/tes4archive.h"
#include "core/formats/xngine/xnginearchive.h"

#include <array>

namespace coffer {

namespace {

constexpr quint64 signatureSize = 16;

struct Format {
    /// Whether the file is worth a try, by its first bytes.
    bool (*matches)(QByteArrayView start);
    /// Failing with NotAnArchive gives the later formats their turn; its cause, if any, is shown should they fail too.
    Result<ArchivePtr> (*open)(const InputFile &, const OpenOptions &);
    const char *namePatterns;
};

// Those with the surest signatures come first.
constexpr std::array formats{
    // RAR is named so that it is refused, and not passed over or packed as a plain file.
    Format{package::matches, package::open, "*.zip *.7z *.tar *.tar.gz *.tgz *.tar.bz2 *.tar.xz *.tar.zst *.rar"},
    Format{tes4::matches, tes4::open, "*.bsa"},
    Format{ba2::matches, ba2::open, "*.ba2"},
    // It has no signature, but its sizes must add up exactly. An Arena archive of 256 files can start like Morrowind's.
    Format{xngine::matches, xngine::open, "*.bsa *.snd *.sav *.bs6"},
    Format{tes3::matches, tes3::open, "*.bsa"},
    Format{mpq::matches, mpq::open,
           "*.mpq *.w3m *.w3x *.w3n *.scm *.scx *.SC2Map *.SC2Mod *.SC2Replay *.s2ma *.sv *.hsv"},
};

QString whyNotAnArchive(QByteArrayView start)
{
    if (start.isEmpty())
        return Tr::tr("the file is empty");
    if (start.startsWith("TES3") || start.startsWith("TES4"))
        return Tr::tr("this is a plugin, not an archive; its archive usually has the same name and lies beside it");
    if (start.startsWith("HM3W"))
        return Tr::tr("this Warcraft III map is truncated or damaged: no archive follows its header");
    return Tr::tr(
        "the file is damaged or not an archive: it starts with no signature (magic number) that Coffer knows");
}

} // namespace

Result<ArchivePtr> openArchive(const QString &path, const OpenOptions &options)
{
    COFFER_LET(file, InputFile::open(path));
    return openArchive(file, options);
}

Result<ArchivePtr> openArchive(const InputFile &file, const OpenOptions &options)
{
    for (const QString &list : options.nameLists)
        COFFER_TRY(InputFile::open(list));
    COFFER_LET(start, file.read({0, std::min(file.size(), signatureSize)}));
    std::optional<Error> nearMiss;
    for (const Format &format : formats) {
        if (!format.matches(start))
            continue;
        Result<ArchivePtr> archive = format.open(file, options);
        if (archive)
            return archive;
        if (archive.error().code != ErrorCode::NotAnArchive)
            return archive.error().inFile(file.path());
        if (!nearMiss && !archive.error().cause.isEmpty())
            nearMiss = archive.error();
    }
    return nearMiss.value_or(Error{ErrorCode::NotAnArchive, whyNotAnArchive(start)}).inFile(file.path());
}

QStringList archiveNamePatterns()
{
    QStringList patterns;
    for (const Format &format : formats)
        patterns += QString::fromLatin1(format.namePatterns).split(u' ');
    patterns.removeDuplicates();
    return patterns;
}

} // namespace coffer
