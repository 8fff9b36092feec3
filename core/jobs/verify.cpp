#include "core/jobs/verify.h"

#include "core/archive/expansion.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"

#include <map>

namespace coffer {

namespace {

Result<void> verifyEntry(const Archive &archive, EntryIndex index, JobContext &context)
{
    const Entry &entry = archive.entry(index);
    quint64 decoded = 0;
    const auto count = [&](ByteView piece) -> Result<void> {
        decoded += piece.size();
        context.advance(piece.size());
        return {};
    };
    const Result<void> outcome = archive.readAndCheck(index, count, context);
    context.advance(entry.size - std::min(decoded, entry.size));
    COFFER_TRY(outcome);
    if (decoded == entry.size)
        return {};
    const QString cause = Tr::tr("the data unpacks to %L1 bytes instead of its stated %L2");
    return Error{ErrorCode::Damaged, cause.arg(decoded).arg(entry.size), archive.file().path(), entry.path};
}

Result<std::map<size_t, Error>> findDamagedEntries(const Archive &archive, JobContext &context)
{
    std::mutex mutex;
    std::map<size_t, Error> damaged;
    COFFER_TRY(parallelFor(archive.entries().size(), context, [&](size_t index) -> Result<void> {
        Result<void> outcome = verifyEntry(archive, static_cast<EntryIndex>(index), context);
        if (outcome || outcome.error().isCancelled())
            return outcome;
        const std::scoped_lock lock(mutex);
        damaged.emplace(index, outcome.error());
        return {};
    }));
    return damaged;
}

} // namespace

Result<VerifyReport> verifyArchive(const ArchivePtr &archive, const VerifyOptions &options, JobContext &context)
{
    COFFER_TRY(checkExpansion(*archive));
    context.startProgress(archive->unpackedSize());
    COFFER_LET(signature, archive->checkSignature(options.signature, context));
    VerifyReport report{archive->findings(), archive->entries().size(), 0, archive->unpackedSize(), signature};
    append(report.findings, archive->checkDirectory(context));
    append(report.findings, archive->checkLookup());

    COFFER_LET(damaged, findDamagedEntries(*archive, context));
    COFFER_TRY(context.checkCancelled());
    for (const auto &[index, error] : damaged) {
        ++(error.code == ErrorCode::Unsupported ? report.uncheckedCount : report.damagedCount);
        report.contentSize -= archive->entries()[index].size;
        report.findings.push_back(Finding::fault(error));
    }

    std::vector<Error> notices = context.takeNotices();
    std::ranges::stable_sort(notices, {}, &Error::entry);
    std::ranges::transform(notices, std::back_inserter(report.findings), Finding::advice);

    if (signature.state == SignatureVerdict::State::Invalid) {
        const QString cause = Tr::tr("the signature is %1").arg(signature.text);
        report.findings.push_back(Finding::fault({ErrorCode::Damaged, cause, archive->file().path()}));
    }
    std::ranges::stable_partition(report.findings, &Finding::isFault);
    return report;
}

} // namespace coffer
