#include "tests/core/formats/package/packagetools.h"

#include "core/formats/package/protocol.h"
#include "core/formats/registry.h"

#include <QProcess>
#include <QStandardPaths>

namespace coffer::testing {

namespace {

/// The headers of an x86 DLL, and calls whose addresses the filter rewrites.
QByteArray windowsLibrary()
{
    QByteArray bytes(1024, '\0');
    bytes.replace(0, 2, "MZ");
    bytes[0x3C] = 0x40;
    bytes.replace(0x40, 6, QByteArrayView("PE\0\0\x4C\x01", 6));
    bytes[0x54] = char(0xE0);
    bytes.replace(0x58, 2, "\x0B\x01");
    for (quint32 call = 0; call < 5000; ++call)
        bytes += "\x55\xE8" + noise(2, call) + QByteArray(2, '\0');
    return bytes;
}

} // namespace

Files modFiles()
{
    return {
        {u"MyMod.esp"_s, "TES3" + prose(300)},
        {u"empty.txt"_s, {}},
        {u"docs/read me.txt"_s, prose(400'000, 2)},
        {u"SKSE/Plugins/mod.dll"_s, windowsLibrary()},
        {u"textures/größe/Меч 剣 🗡.dds"_s, noise(150'000)},
    };
}

Workshop::Workshop(const Files &files)
{
    QDir().mkpath(path(u"in"_s));
    writeFolder(path(u"in"_s), files);
}

Result<QByteArray> Workshop::run(const QString &line) const
{
    QProcess shell;
    shell.setWorkingDirectory(path(u"in"_s));
    shell.setProcessChannelMode(QProcess::MergedChannels);
    shell.setStandardInputFile(QProcess::nullDevice());
    shell.start(u"sh"_s, {u"-ec"_s, u"export LC_ALL=C.UTF-8; "_s + line});
    if (!shell.waitForFinished(-1) || shell.exitStatus() != QProcess::NormalExit || shell.exitCode() != 0)
        return Error{ErrorCode::Io, QString::fromUtf8(shell.readAll()), line};
    return shell.readAll();
}

Result<ArchivePtr> Workshop::pack(const QString &line, const OpenOptions &options) const
{
    COFFER_TRY(run(u"rm -f ../p.pkg; "_s + line));
    return openArchive(path(u"p.pkg"_s), options);
}

Result<QByteArray> Workshop::packedBytes(const QString &line) const
{
    COFFER_TRY(run(u"rm -f ../p.pkg; "_s + line));
    return readFile(path(u"p.pkg"_s));
}

MockHelper::MockHelper(const QByteArray &script)
{
    const auto hello = package::Message::of(package::Say::Hello, package::protocolVersion);
    writeFile(program() + u".hello"_s, hello.header() + hello.content);
    const QByteArray real = programPath(u"coffer-package-helper"_s).toUtf8();
    writeFile(program(),
              "#!/bin/sh\nulimit -c 0\necho $$ >> \"$0.ids\"\ngreet() { cat \"$0.hello\"; }\nreal='" + real + "'\n"
                  + script);
    QFile::setPermissions(program(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    qputenv("COFFER_PACKAGE_HELPER", program().toUtf8());
    qputenv("COFFER_PACKAGE_PATIENCE", script.contains("sleep") ? "1" : "30");
}

MockHelper::~MockHelper()
{
    qunsetenv("COFFER_PACKAGE_HELPER");
    qunsetenv("COFFER_PACKAGE_PATIENCE");
}

QList<int> MockHelper::processIds() const
{
    QList<int> ids;
    QFile list(program() + u".ids"_s);
    if (list.open(QIODevice::ReadOnly)) {
        while (!list.atEnd())
            ids.append(list.readLine().trimmed().toInt());
    }
    return ids;
}

QString messagesOf(const Findings &findings)
{
    QStringList lines;
    for (const Finding &finding : findings)
        lines.append(finding.detail.message());
    return lines.join(u'\n');
}

bool havePackageTools()
{
    return std::ranges::none_of(u"zip unzip 7z tar bzip2 xz zstd"_s.split(u' '),
                                [](const QString &tool) { return QStandardPaths::findExecutable(tool).isEmpty(); });
}

} // namespace coffer::testing
