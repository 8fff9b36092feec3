#include "core/archive/expansion.h"

#include "core/base/tr.h"
#include "core/base/wording.h"

namespace coffer {

namespace {

/// About the best that deflate can do, so only shared data and bombs are past it.
constexpr quint64 largestExpansion = 1024;
/// A mod of many equal, flat textures does shrink more than that, and reading this much takes only a minute.
constexpr quint64 harmlessSize = 64_GiB;

quint64 readableSizeIn(const Archive &archive, quint64 entrySize)
{
    return entrySize <= harmlessSize || entrySize <= expansionLimit(archive.file().size()) ? entrySize : 0;
}

} // namespace

quint64 expansionLimit(quint64 archiveSize)
{
    return std::max(harmlessSize, std::min(archiveSize, 1024 * 1024_GiB) * largestExpansion);
}

Result<void> checkExpansion(const InputFile &file, quint64 unpackedSize)
{
    if (unpackedSize <= harmlessSize || unpackedSize <= expansionLimit(file.size()))
        return {};
    const QString cause = Tr::tr("the content is past the limit of %1 for an archive of only %2; the archive is "
                                 "damaged, or made to use up time and space");
    return Error{ErrorCode::LimitExceeded, cause.arg(sizeText(expansionLimit(file.size())), sizeText(file.size())),
                 file.path()};
}

Result<void> checkExpansion(const Archive &archive)
{
    quint64 total = 0;
    for (const Entry &entry : archive.entries()) {
        total += readableSizeIn(archive, entry.size);
        COFFER_TRY(checkExpansion(archive.file(), total));
    }
    return {};
}

quint64 readableSize(const Source &source)
{
    const Source::EntryOrigin *origin = source.entryOrigin();
    return origin ? readableSizeIn(*origin->archive, source.size()) : source.size();
}

Result<void> ExpansionTally::add(const Source &source)
{
    const Source::EntryOrigin *origin = source.entryOrigin();
    if (!origin)
        return {};
    return checkExpansion(origin->archive->file(), m_sizes[origin->archive.get()] += readableSize(source));
}

} // namespace coffer
