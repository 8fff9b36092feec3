#include "app/cli/console.h"
#include "app/cli/invocation.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/jobs/verify.h"

namespace coffer::cli {

namespace {

QString stateId(SignatureVerdict::State state)
{
    if (state == SignatureVerdict::State::Unsigned)
        return u"unsigned"_s;
    return state == SignatureVerdict::State::Valid ? u"valid"_s : u"invalid"_s;
}

QJsonObject verdictAsJson(const QString &path, const Result<VerifyReport> &report)
{
    if (!report)
        return {
            {u"archive"_s, path}, {u"ok"_s, false}, {u"findings"_s, toJson(Findings{Finding::fault(report.error())})}};
    return {
        {u"archive"_s, path},
        {u"ok"_s, report->isSound()},
        {u"entries"_s, qint64(report->fileCount)},
        {u"damaged"_s, qint64(report->damagedCount)},
        {u"unchecked"_s, qint64(report->uncheckedCount)},
        {u"size"_s, qint64(report->contentSize)},
        {u"signature"_s, stateId(report->signature.state)},
        {u"signature_key"_s, report->signature.key},
        {u"signature_text"_s, report->signature.text},
        {u"findings"_s, toJson(report->findings)},
    };
}

QString verdictLine(const QString &path, const VerifyReport &report)
{
    const auto faults = static_cast<int>(std::ranges::count_if(report.findings, &Finding::isFault));
    const QString verdict = faults == 0 ? Tr::tr("OK") : Tr::tr("%Ln fault(s)", nullptr, faults);
    return Tr::tr("%1: %2; %3 checked; signature: %4")
        .arg(path, verdict, fileCountText(report.fileCount - report.uncheckedCount), report.signature.text);
}

Result<VerifyReport> openAndVerify(const QString &path, Invocation &invocation)
{
    const VerifyOptions options{{invocation.values(u"key"_s), invocation.value(u"original-name"_s)}};
    COFFER_LET(archive, invocation.open(path));
    return invocation.supervise(Tr::tr("Verifying"),
                                [&] { return verifyArchive(archive, options, invocation.context()); });
}

Result<ExitStatus> runVerify(Invocation &invocation)
{
    ExitStatus status = ExitStatus::Done;
    JsonArrayPrinter array;
    for (const QString &path : invocation.arguments()) {
        const Result<VerifyReport> report = openAndVerify(path, invocation);
        if (invocation.report(report ? report->findings : Findings{Finding::fault(report.error())}) != ExitStatus::Done)
            status = ExitStatus::Failed;
        if (invocation.wantsJson())
            array.add(verdictAsJson(path, report));
        else if (report)
            printLine(verdictLine(path, *report));
        COFFER_TRY(flushOutput());
        if (invocation.context().isCancelled())
            break;
    }
    if (invocation.wantsJson())
        array.finish();
    return status;
}

} // namespace

Command verifyCommand()
{
    const QList<QCommandLineOption> options{
        {u"key"_s, Tr::tr("A public RSA key of your own to check signatures with. May be repeated."), u"FILE"_s},
        {u"original-name"_s, Tr::tr("The file name that a renamed map had when it was signed."), u"NAME"_s},
        namesOption(),
        jsonOption(),
    };
    return {u"verify"_s, u"ARCHIVE..."_s, Tr::tr("Check every entry, checksum and signature."), 1, anyNumber,
            options,     runVerify};
}

} // namespace coffer::cli
