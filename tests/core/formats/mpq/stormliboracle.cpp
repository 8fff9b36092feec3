#include "tests/core/formats/mpq/stormliboracle.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace coffer::testing {

namespace {

QString oraclePath()
{
    return QStandardPaths::findExecutable(u"stormlib_archive_oracle"_s, {QCoreApplication::applicationDirPath()});
}

QStringList namesAndPlaces(const QStringList &paths, const QTemporaryDir &folder)
{
    QStringList words;
    for (const QString &path : paths)
        words << QString(path).replace(u'/', u'\\') << folder.filePath(path);
    return words;
}

} // namespace

bool haveStormLib()
{
    return !oraclePath().isEmpty();
}

Result<QByteArray> runStormLib(const QStringList &arguments)
{
    QProcess oracle;
    // What the oracle leaves open at its exit is no leak of ours.
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(u"ASAN_OPTIONS"_s, u"detect_leaks=0"_s);
    oracle.setProcessEnvironment(environment);
    oracle.start(oraclePath(), arguments);
    if (!oracle.waitForFinished() || oracle.exitStatus() != QProcess::NormalExit || oracle.exitCode() != 0)
        return Error{ErrorCode::Damaged, u"StormLib failed: "_s + QString::fromUtf8(oracle.readAllStandardError())};
    return oracle.readAllStandardOutput();
}

Result<Files> stormLibReads(const QString &archive, const QStringList &paths, quint16 locale, Checksums checksums)
{
    const QTemporaryDir folder;
    for (const QString &path : paths)
        writeFile(folder.filePath(path), "not extracted");
    COFFER_LET(
        complaints,
        runStormLib(QStringList{u"extract"_s, archive, QString::number(locale)} + namesAndPlaces(paths, folder)));
    if (!complaints.isEmpty() && checksums == Checksums::MustHold)
        return Error{ErrorCode::Damaged, QString::fromUtf8(complaints)};
    return readFolder(folder.path());
}

Result<void> stormLibWrites(const QString &archive, const Files &files, const QList<quint32> &versionFlagsMaskLocale)
{
    const QTemporaryDir folder;
    writeFolder(folder.path(), files);
    QStringList arguments{u"create"_s, archive};
    for (const quint32 number : versionFlagsMaskLocale)
        arguments << QString::number(number);
    COFFER_TRY(runStormLib(arguments + namesAndPlaces(files.keys(), folder)));
    return {};
}

} // namespace coffer::testing
