#include "core/jobs/nested/randomaccess.h"

#include "core/archive/expansion.h"
#include "core/base/tr.h"
#include "core/io/scratchfile.h"

namespace coffer {

namespace {

Error endsEarly()
{
    return {ErrorCode::Truncated, Tr::tr("it holds fewer bytes than its archive claims")};
}

InputFile::Reader readerInPlace(const Source &source)
{
    return [source](quint64 offset, MutableByteView target) -> Result<void> {
        const auto fill = [&target](ByteView piece) -> Result<void> {
            const size_t count = std::min(piece.size(), target.size());
            std::copy_n(piece.begin(), count, target.begin());
            target = target.subspan(count);
            return {};
        };
        JobContext context(1);
        COFFER_TRY(source.stream({offset, target.size()}, fill, context));
        return target.empty() ? Result<void>() : endsEarly();
    };
}

Result<InputFile::Reader> readerOfCopy(const Source &source, JobContext &context)
{
    const auto copy = std::make_shared<ScratchFile>();
    COFFER_TRY(copy->create());
    COFFER_TRY(copy->checkRoom(readableSize(source)));
    context.startProgress(source.size());
    quint64 size = 0;
    const auto append = [&](ByteView piece) {
        context.advance(piece.size());
        return copy->writeAt(std::exchange(size, size + piece.size()), piece);
    };
    COFFER_TRY(source.stream({}, append, context));
    return InputFile::Reader([copy, size](quint64 offset, MutableByteView target) {
        return ByteRange{offset, target.size()}.fitsIn(size) ? copy->readAt(offset, target) : endsEarly();
    });
}

bool isCompressed(const Source &source)
{
    const Source::EntryOrigin *origin = source.entryOrigin();
    return origin && origin->archive->entry(origin->index).compression != Compression::None;
}

} // namespace

Result<InputFile::Reader> randomAccessTo(const Source &source, JobContext &context)
{
    if (source.size() <= largestCopyInMemory) {
        COFFER_LET(bytes, source.read({}, context));
        return readerInPlace(Source::fromBytes(bytes));
    }
    return isCompressed(source) ? readerOfCopy(source, context) : readerInPlace(source);
}

} // namespace coffer
