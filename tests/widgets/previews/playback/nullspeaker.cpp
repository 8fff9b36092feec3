#include "tests/widgets/previews/playback/nullspeaker.h"

#include "core/base/tr.h"

#include <QStandardPaths>
#include <QTest>

namespace coffer::testing {

NullSpeaker::~NullSpeaker()
{
    stop();
}

bool NullSpeaker::isInstalled()
{
    return !QStandardPaths::findExecutable(u"pulseaudio"_s).isEmpty()
        && !QStandardPaths::findExecutable(u"parec"_s).isEmpty();
}

bool NullSpeaker::start()
{
    const QString socket = m_folder.filePath(u"socket"_s);
    qputenv("PULSE_SERVER", "unix:" + socket.toUtf8());
    for (const char *name : {"HOME", "XDG_RUNTIME_DIR", "PULSE_RUNTIME_PATH", "PULSE_STATE_PATH"})
        qputenv(name, m_folder.path().toUtf8());
    qputenv("DBUS_SESSION_BUS_ADDRESS", "disabled:");

    // Without rewinds the recording is exactly what was played. The idle time ends a server that a crash leaves.
    m_server.start(u"pulseaudio"_s,
                   {u"-n"_s, u"--daemonize=no"_s, u"--use-pid-file=no"_s, u"--exit-idle-time=60"_s, u"--realtime=no"_s,
                    u"--high-priority=no"_s, u"--disable-shm=yes"_s,
                    u"--load=module-null-sink sink_name=speaker format=s16le rate=11025 channels=2 norewinds=1"_s,
                    u"--load=module-native-protocol-unix auth-anonymous=1 socket=%1"_s.arg(socket)});
    if (!QTest::qWaitFor([&socket] { return QFile::exists(socket); }, 30'000))
        return false;
    m_recorder.start(u"parec"_s,
                     {u"--device=speaker.monitor"_s, u"--raw"_s, u"--format=s16le"_s, u"--rate=11025"_s,
                      u"--channels=2"_s, u"--latency-msec=30"_s});
    return m_recorder.waitForReadyRead();
}

void NullSpeaker::stop()
{
    for (QProcess *process : {&m_recorder, &m_server}) {
        process->terminate();
        process->waitForFinished();
    }
}

const QByteArray &NullSpeaker::heard()
{
    return m_heard += m_recorder.readAllStandardOutput();
}

void NullSpeaker::forget()
{
    m_recorder.readAllStandardOutput();
    m_heard.clear();
}

} // namespace coffer::testing
