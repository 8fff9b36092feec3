#include "tests/app/gui/desktop.h"

#include "tests/support/fixtures.h"

#include <QStandardPaths>

#include <ranges>

namespace coffer::testing {

namespace {

constexpr int patience = 30'000;

QString firstLineOf(QProcess &process)
{
    while (!process.canReadLine() && process.waitForReadyRead(patience)) {
    }
    return QString::fromUtf8(process.readLine()).trimmed();
}

} // namespace

QStringList Desktop::missingPrograms()
{
    QStringList missing = u"Xvfb dbus-daemon dbus-send openbox pcmanfm xdotool"_s.split(u' ');
    missing.removeIf([](const QString &program) { return !QStandardPaths::findExecutable(program).isEmpty(); });
    return missing;
}

Desktop::Desktop()
{
    m_environment.insert(u"PATH"_s, qEnvironmentVariable("PATH"));
    m_environment.insert(u"LANG"_s, u"C.UTF-8"_s);
    m_environment.insert(u"HOME"_s, m_home.path());
    m_environment.insert(u"XDG_RUNTIME_DIR"_s, m_home.path());
    m_environment.insert(u"NO_AT_BRIDGE"_s, u"1"_s);
    m_environment.insert(u"GIO_USE_VFS"_s, u"local"_s);
    // Other programs' leaks at exit are not ours to find.
    m_environment.insert(u"ASAN_OPTIONS"_s, u"detect_leaks=0"_s);

    const QString display =
        firstLineOf(start(u"Xvfb"_s, u"-displayfd 1 -nolisten tcp -noreset -screen 0 1500x600x24"_s.split(u' ')));
    m_environment.insert(u"DISPLAY"_s, u':' + display);
    const QString bus = firstLineOf(
        start(u"dbus-daemon"_s, {u"--session"_s, u"--print-address"_s, u"--address=unix:path="_s + file(u"bus"_s)}));
    m_environment.insert(u"DBUS_SESSION_BUS_ADDRESS"_s, bus);
    if (display.isEmpty() || bus.isEmpty())
        return;
    start(u"openbox"_s, {});
    m_isRunning = QTest::qWaitFor([this] { return !xdotool(u"get_num_desktops"_s).isEmpty(); }, patience);
}

Desktop::~Desktop()
{
    for (const std::unique_ptr<QProcess> &process : m_processes | std::views::reverse) {
        process->terminate();
        if (!process->waitForFinished(3000))
            process->kill();
    }
}

QProcess &Desktop::start(const QString &program, const QStringList &arguments)
{
    QProcess &process = *m_processes.emplace_back(std::make_unique<QProcess>());
    process.setProcessEnvironment(m_environment);
    process.setStandardErrorFile(QProcess::nullDevice());
    process.start(program, arguments);
    return process;
}

QString Desktop::launch(const QString &program, const QStringList &arguments, const QString &title, QPoint place)
{
    start(program, arguments);
    QString window;
    const auto find = [&] {
        // Openbox overlooks a window that appears while it starts, until another event wakes it.
        xdotool(u"set_desktop 0"_s);
        window = run(u"xdotool"_s, {u"search"_s, u"--onlyvisible"_s, u"--name"_s, title}).section(u'\n', 0, 0);
        return !window.isEmpty();
    };
    if (QTest::qWaitFor(find, patience))
        xdotool(u"windowsize %1 700 500 windowmove %1 %2 %3 sleep 1"_s.arg(window).arg(place.x()).arg(place.y()));
    return window;
}

QString Desktop::run(const QString &program, const QStringList &arguments) const
{
    QProcess process;
    process.setProcessEnvironment(m_environment);
    process.start(program, arguments);
    process.waitForFinished(patience);
    return QString::fromUtf8(process.readAllStandardOutput()).trimmed();
}

QString Desktop::xdotool(const QString &commands) const
{
    return run(u"xdotool"_s, commands.split(u' '));
}

} // namespace coffer::testing
