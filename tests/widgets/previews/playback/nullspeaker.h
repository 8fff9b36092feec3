#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace coffer::testing {

/// A private PulseAudio server whose only output is recorded, as 16-bit stereo at 11,025 Hz.
class NullSpeaker
{
public:
    NullSpeaker() = default;
    Q_DISABLE_COPY_MOVE(NullSpeaker)
    ~NullSpeaker();

    static bool isInstalled();

    /// Also makes it this process's sound server, so call it before anything touches Qt Multimedia.
    [[nodiscard]] bool start();
    void stop();

    /// All that has been played since forget().
    const QByteArray &heard();
    void forget();

private:
    QTemporaryDir m_folder;
    QProcess m_server;
    QProcess m_recorder;
    QByteArray m_heard;
};

} // namespace coffer::testing
