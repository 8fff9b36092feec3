#include "tests/fuzz/targets/target.h"

#include "tests/support/fixtures.h"

#include <QTemporaryDir>

namespace coffer::fuzz {

namespace {

constexpr QByteArrayView partSeparator = "<PART>";

} // namespace

Targets allTargets()
{
    Targets all;
    for (const auto group : {archiveTargets, packageTargets, imageTargets, codecTargets, soundTargets, recordTargets,
                             textTargets, settingsTargets})
        std::ranges::copy(group(), std::back_inserter(all));
    return all;
}

void expect(bool isKept, const char *promise)
{
    if (!isKept)
        qFatal("Broken promise: %s", promise);
}

ByteSink boundedSink()
{
    return [total = quint64(0)](ByteView piece) mutable -> Result<void> {
        total += piece.size();
        return total > 4_MiB ? Error::cancelled() : Result<void>();
    };
}

QString scratchFile(const QString &name, const QByteArray &content)
{
    static const QTemporaryDir folder;
    expect(folder.isValid(), "there is a temporary folder");
    // Some file systems flush a file that is truncated and written again.
    QFile::remove(folder.filePath(name));
    testing::writeFile(folder.filePath(name), content);
    return folder.filePath(name);
}

QByteArrayList splitParts(const QByteArray &input, qsizetype count)
{
    QByteArrayList parts;
    for (qsizetype start = 0; parts.size() < count;) {
        const qsizetype end = input.indexOf(partSeparator, start);
        parts << input.mid(start, end < 0 ? -1 : end - start);
        start = end < 0 ? input.size() : end + partSeparator.size();
    }
    return parts;
}

QByteArray joinParts(const QByteArrayList &parts)
{
    return parts.join(partSeparator);
}

} // namespace coffer::fuzz
