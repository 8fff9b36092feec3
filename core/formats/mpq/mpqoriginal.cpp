#include "core/formats/mpq/mpqoriginal.h"

#include "core/formats/mpq/mpqrekey.h"
#include "core/formats/mpq/mpqsignaturecheck.h"

#include <bit>

namespace coffer::mpq {

namespace {

Survey::File surveyMapFile(const Original &original, EntryIndex index)
{
    const Result<StoredFile> stored = locateFile(original.file, original.directory, *original.files[index].record);
    if (!stored || original.files[index].isDecoy)
        return {Survey::Fate::Drop};

    const auto fits = [&](quint64 size) {
        return size == 0 || ByteRange{stored->position, size}.fitsIn(original.file.size());
    };
    if (const Result<CipherRuns> runs = findCipherRuns(original.file, *stored); runs && fits(runs->end)) {
        const bool isHonest = stored->storedSize >= runs->end && fits(stored->storedSize) && !original.hasOddities;
        return {Survey::Fate::Copy, isHonest ? stored->storedSize : static_cast<quint32>(runs->end)};
    }
    if (original.entries[index].compression != Compression::Unknown && stored->isPacked())
        return {Survey::Fate::Repack};
    return fits(stored->storedSize) ? Survey::File{Survey::Fate::Copy, stored->storedSize}
                                    : Survey::File{Survey::Fate::Drop};
}

} // namespace

bool Original::hasRegularHashTable() const
{
    return !directory.hetHashBits && directory.hashes.size() == directory.header.hashCount
        && std::has_single_bit(directory.header.hashCount);
}

bool Original::isSigned() const
{
    return !signatureKinds(file, directory, catalog).isEmpty();
}

Survey survey(const Original &original)
{
    Survey result{.needsRebuilding = original.hasOddities};
    result.files.reserve(original.files.size());
    for (EntryIndex index = 0; index < original.files.size(); ++index) {
        const quint32 statedSize =
            original.directory.effectiveBlock(original.files[index].record->block).value_or(BlockEntry()).storedSize;
        const Survey::File file =
            original.directory.isMap() ? surveyMapFile(original, index) : Survey::File{Survey::Fate::Copy, statedSize};
        result.needsRebuilding =
            result.needsRebuilding || file.fate != Survey::Fate::Copy || file.storedSize != statedSize;
        result.files.push_back(file);
    }
    return result;
}

} // namespace coffer::mpq
