#include "core/archive/archivewriter.h"

#include "core/base/limits.h"
#include "core/base/tr.h"

namespace coffer {

Findings ArchiveWriter::check(const Draft &draft) const
{
    if (draft.size() > limits::entryCount) {
        const QString cause = Tr::tr("%L1 files are more than the limit of %L2 in one archive");
        return {Finding::fault({ErrorCode::LimitExceeded, cause.arg(draft.size()).arg(limits::entryCount)})};
    }
    return checkFormat(draft);
}

Result<void> ArchiveWriter::save(const Draft &draft, const QString &path, JobContext &context,
                                 const std::function<Result<void>()> &lastCheck) const
{
    COFFER_TRY(firstFault(check(draft), path));
    OutputFile file(path);
    COFFER_TRY(file.open());
    context.startProgress(contentSize(draft));
    COFFER_TRY(fill(draft, file, context));
    COFFER_TRY(context.checkCancelled());
    if (lastCheck)
        COFFER_TRY(lastCheck());
    return file.commit();
}

Result<void> ArchiveWriter::fill(const Draft &draft, OutputFile &file, JobContext &context) const
{
    const Result<void> written = write(draft, file, context);
    return written ? written : written.error().inFile(file.path());
}

Result<void> copyContent(const Source &source, OutputFile &file, JobContext &context)
{
    const auto append = [&](ByteView piece) {
        context.advance(piece.size());
        return file.append(piece);
    };
    return source.stream({}, append, context);
}

} // namespace coffer
