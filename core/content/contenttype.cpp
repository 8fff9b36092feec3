#include "core/content/contenttype.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/content/daggerfall/recordname.h"
#include "core/content/image/pcx.h"
#include "core/content/image/tga.h"
#include "core/content/sound/mp3.h"
#include "core/content/text/textdetection.h"

#include <array>

namespace coffer {

namespace {

struct KindFacts {
    ContentKind kind;
    const char *name;
    const char *extensions;
};

constexpr std::array kindFacts{
    KindFacts{ContentKind::Other, QT_TRANSLATE_NOOP("Coffer", "Data"), ""},
    KindFacts{ContentKind::Texture, QT_TRANSLATE_NOOP("Coffer", "Texture"), "dds tga blp"},
    KindFacts{ContentKind::Image, QT_TRANSLATE_NOOP("Coffer", "Image"), "png jpg jpeg bmp pcx gif"},
    KindFacts{ContentKind::Sound, QT_TRANSLATE_NOOP("Coffer", "Sound"), "wav ogg mp3 xwm fuz flac"},
    KindFacts{ContentKind::Music, QT_TRANSLATE_NOOP("Coffer", "Music"), "hmi mid xmi"},
    KindFacts{ContentKind::Video, QT_TRANSLATE_NOOP("Coffer", "Video"), "bik bk2 smk avi"},
    KindFacts{ContentKind::Mesh, QT_TRANSLATE_NOOP("Coffer", "Mesh"),
              "nif bto btr tri egm spt mdx mdl m2 m3 wmo obj 3d"},
    KindFacts{ContentKind::Animation, QT_TRANSLATE_NOOP("Coffer", "Animation"), "kf kfm hkx lip anc"},
    KindFacts{ContentKind::Script, QT_TRANSLATE_NOOP("Coffer", "Script"), "pex psc lua j ai galaxy"},
    KindFacts{ContentKind::Text, QT_TRANSLATE_NOOP("Coffer", "Text"), "txt xml ini json htm html md csv slk wts"},
    KindFacts{ContentKind::Font, QT_TRANSLATE_NOOP("Coffer", "Font"), "fnt ttf otf"},
    KindFacts{ContentKind::Archive, QT_TRANSLATE_NOOP("Coffer", "Archive"), "bsa ba2 mpq w3m w3x scm scx zip 7z"},
};

struct Signature {
    ContentFormat format;
    QByteArrayView magic;
    qsizetype laterOffset = 0;
    QByteArrayView laterMagic{};

    bool matches(QByteArrayView start) const
    {
        return start.size() >= laterOffset && start.startsWith(magic)
            && start.sliced(laterOffset).startsWith(laterMagic);
    }
};

constexpr std::array signatures{
    Signature{ContentFormat::Dds, "DDS ", 5, {"\0\0\0", 3}},
    Signature{ContentFormat::Png, "\x89PNG\r\n"},
    Signature{ContentFormat::Jpeg, "\xFF\xD8\xFF"},
    Signature{ContentFormat::Bmp, "BM", 15, {"\0\0\0", 3}},
    Signature{ContentFormat::Blp, "BLP1"},
    Signature{ContentFormat::Blp, "BLP2"},
    Signature{ContentFormat::Wav, "RIFF", 8, "WAVE"},
    Signature{ContentFormat::Ogg, "OggS"},
    Signature{ContentFormat::Mp3, "ID3", 4, {"\0", 1}},
    Signature{ContentFormat::Fuz, "FUZE", 5, {"\0\0\0", 3}},
    Signature{ContentFormat::Xwm, "RIFF", 8, "XWMA"},
    Signature{ContentFormat::Midi, "MThd", 4, {"\0\0\0", 3}},
    Signature{ContentFormat::Hmi, "HMI-MIDISONG"},
    Signature{ContentFormat::Arch3d, "v2.5", 7, {"\0", 1}},
    Signature{ContentFormat::Arch3d, "v2.6", 7, {"\0", 1}},
    Signature{ContentFormat::Arch3d, "v2.7", 7, {"\0", 1}},
    Signature{ContentFormat::Nif, "NetImmerse File Format"},
    Signature{ContentFormat::Nif, "Gamebryo File Format"},
    Signature{ContentFormat::Mdx, "MDLX"},
};

struct UsualName {
    ContentFormat format;
    QStringView extension;
    bool namesTheFormat = false; ///< Binary content that nothing else explains is taken for this format.
};

constexpr std::array usualNames{
    UsualName{ContentFormat::Dds, u"dds"},       UsualName{ContentFormat::Png, u"png"},
    UsualName{ContentFormat::Jpeg, u"jpg"},      UsualName{ContentFormat::Bmp, u"bmp"},
    UsualName{ContentFormat::Blp, u"blp"},       UsualName{ContentFormat::Tga, u"tga", true},
    UsualName{ContentFormat::Pcx, u"pcx", true}, UsualName{ContentFormat::Wav, u"wav"},
    UsualName{ContentFormat::Ogg, u"ogg"},       UsualName{ContentFormat::Mp3, u"mp3", true},
    UsualName{ContentFormat::Fuz, u"fuz"},       UsualName{ContentFormat::Xwm, u"xwm"},
    UsualName{ContentFormat::Midi, u"mid"},      UsualName{ContentFormat::Hmi, u"hmi", true},
    UsualName{ContentFormat::Nif, u"nif"},       UsualName{ContentFormat::Mdx, u"mdx"},
    UsualName{ContentFormat::Text, u"txt"},      UsualName{ContentFormat::Arch3d, u"3d"},
    UsualName{ContentFormat::Rmb, u"rmb", true}, UsualName{ContentFormat::Rdb, u"rdb", true},
};

ContentFormat formatOfExtension(QStringView path)
{
    const auto *const found =
        std::ranges::find_if(usualNames, [extension = entrypath::extension(path)](const UsualName &name) {
            return name.namesTheFormat && extension.compare(name.extension, Qt::CaseInsensitive) == 0;
        });
    return found == usualNames.end() ? ContentFormat::Unknown : found->format;
}

/// For the formats that have no signature, only a header that must make sense.
ContentFormat guessFormat(ByteView start, QStringView path)
{
    if (pcx::matches(start))
        return ContentFormat::Pcx;
    if (tga::isPlausible(start))
        return ContentFormat::Tga;
    return mp3::matches(start) ? ContentFormat::Mp3 : formatOfExtension(path);
}

} // namespace

ContentKind contentKind(QStringView path, ContentHint hint)
{
    static const QHash<QString, ContentKind> kindByExtension = [] {
        QHash<QString, ContentKind> kinds;
        for (const KindFacts &facts : kindFacts) {
            for (const QString &extension : QString::fromLatin1(facts.extensions).split(u' ', Qt::SkipEmptyParts))
                kinds.insert(extension, facts.kind);
        }
        return kinds;
    }();
    if (hint == ContentHint::RawSound)
        return ContentKind::Sound;
    return kindByExtension.value(entrypath::extension(path).toString().toLower(), ContentKind::Other);
}

QString contentKindName(ContentKind kind)
{
    return Tr::tr(std::ranges::find(kindFacts, kind, &KindFacts::kind)->name);
}

ContentFormat detectFormat(ByteView start, ContentHint hint, QStringView path)
{
    for (const Signature &signature : signatures) {
        if (signature.matches(asChars(start)))
            return signature.format;
    }
    if (hint == ContentHint::RawSound)
        return ContentFormat::RawSound;
    // A name as exact as "MAPSAVE.017" says more than bytes that happen to be printable.
    if (const std::optional<daggerfall::RecordName> record = daggerfall::parseRecordName(path))
        return record->format;
    return looksLikeText(start) ? ContentFormat::Text : guessFormat(start, path);
}

Result<ContentFormat> detectFormat(const Source &source, JobContext &context, const QString &path)
{
    COFFER_LET(start, source.read({.size = detectionSize}, context));
    return detectFormat(asBytes(start), source.hint(), path.isEmpty() ? pathOf(source) : path);
}

QString pathOf(const Source &source)
{
    const Source::EntryOrigin *origin = source.entryOrigin();
    return origin ? origin->archive->entry(origin->index).path : source.filePath();
}

QString usualExtension(ContentFormat format)
{
    const auto *const found = std::ranges::find(usualNames, format, &UsualName::format);
    return found == usualNames.end() ? u"bin"_s : found->extension.toString();
}

} // namespace coffer
