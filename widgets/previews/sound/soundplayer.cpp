#include "widgets/previews/sound/soundplayer.h"

#include <QAudioDevice>
#include <QAudioSink>
#include <QMediaDevices>

namespace coffer {

using namespace std::chrono_literals;

namespace {

/// Long enough to outlast a busy moment of the GUI thread, which does the feeding.
constexpr std::chrono::microseconds bufferTime = 250ms;
/// The device has a buffer of its own. Silence follows a sound for this long, so that its end is not cut off.
constexpr std::chrono::milliseconds runOutTime = 200ms;

QAudioFormat outputFormatFor(const Sound &sound, const QAudioDevice &device)
{
    QAudioFormat format;
    format.setSampleFormat(QAudioFormat::Int16);
    format.setChannelConfig(QAudioFormat::ChannelConfigStereo);
    format.setSampleRate(sound.sampleRate);
    if (!device.isFormatSupported(format))
        format.setSampleRate(device.preferredFormat().sampleRate());
    return format;
}

} // namespace

struct SoundPlayer::Output {
    Output(const QAudioDevice &device, const QAudioFormat &format, Playhead start)
        : sink(device, format)
        , playhead(std::move(start))
    {
    }

    QAudioSink sink;
    Playhead playhead;
    QIODevice *stream = nullptr;
    QByteArray unwritten; ///< Rendered, but not yet taken by the sink.
};

SoundPlayer::SoundPlayer(QObject *parent)
    : QObject(parent)
{
    m_feedTimer.setInterval(20ms);
    connect(&m_feedTimer, &QTimer::timeout, this, &SoundPlayer::feed);
    connect(new QMediaDevices(this), &QMediaDevices::audioOutputsChanged, this, &SoundPlayer::outputsChanged);
}

SoundPlayer::~SoundPlayer() = default;

bool SoundPlayer::hasOutput() const
{
    return !QMediaDevices::defaultAudioOutput().isNull();
}

void SoundPlayer::setSound(std::shared_ptr<const Sound> sound)
{
    pause();
    m_sound = std::move(sound);
    setPosition(0);
}

void SoundPlayer::play()
{
    if (isPlaying() || !m_sound || m_sound->frameCount() == 0 || !hasOutput())
        return;
    const QAudioDevice device = QMediaDevices::defaultAudioOutput();
    const QAudioFormat format = outputFormatFor(*m_sound, device);
    const qint64 start = m_position < m_sound->frameCount() ? m_position : 0;
    m_output = std::make_unique<Output>(device, format, Playhead(m_sound, start, format.sampleRate()));
    m_output->playhead.setLooping(m_looping);
    m_output->sink.setBufferSize(format.bytesForDuration(bufferTime.count()));
    applyVolume();
    m_output->stream = m_output->sink.start();
    m_feedTimer.start();
    Q_EMIT playingChanged();
    feed();
}

void SoundPlayer::pause()
{
    if (!isPlaying())
        return;
    m_feedTimer.stop();
    m_output->sink.reset();
    m_output.reset();
    Q_EMIT playingChanged();
}

void SoundPlayer::seek(qint64 frame)
{
    const bool wasPlaying = isPlaying();
    pause();
    setPosition(frame);
    if (wasPlaying && m_position < m_sound->frameCount())
        play();
}

void SoundPlayer::setLooping(bool looping)
{
    m_looping = looping;
    if (m_output)
        m_output->playhead.setLooping(looping);
}

void SoundPlayer::setVolume(int percent)
{
    m_volume = percent;
    applyVolume();
}

void SoundPlayer::setMuted(bool muted)
{
    m_muted = muted;
    applyVolume();
}

void SoundPlayer::applyVolume()
{
    const float loudness = m_muted ? 0 : m_volume / 100.0F;
    if (m_output)
        m_output->sink.setVolume(QAudio::convertVolume(loudness, QAudio::CubicVolumeScale, QAudio::LinearVolumeScale));
}

void SoundPlayer::feed()
{
    auto &[sink, playhead, stream, unwritten] = *m_output;
    if (!stream || sink.state() == QAudio::StoppedState) {
        pause();
        Q_EMIT outputFailed();
        return;
    }

    const QAudioFormat format = sink.format();
    const auto framesIn = [&format](qsizetype bytes) { return std::max<qint64>(bytes, 0) / format.bytesPerFrame(); };
    const std::vector<qint16> samples = playhead.render(framesIn(sink.bytesFree() - unwritten.size()));
    unwritten.append(reinterpret_cast<const char *>(samples.data()), std::ssize(samples) * qsizetype(sizeof(qint16)));
    while (!unwritten.isEmpty()) {
        const qint64 written = stream->write(unwritten);
        if (written <= 0)
            break;
        unwritten.remove(0, written);
    }

    const qint64 heard = playhead.heardFrame(framesIn(sink.bufferSize() - sink.bytesFree() + unwritten.size()));
    const bool hasEnded = m_sound->millisecondsAt(heard - m_sound->frameCount()) >= runOutTime.count();
    if (hasEnded)
        pause();
    setPosition(hasEnded ? 0 : heard);
}

void SoundPlayer::setPosition(qint64 frame)
{
    m_position = std::clamp<qint64>(frame, 0, m_sound ? m_sound->frameCount() : 0);
    Q_EMIT positionChanged();
}

} // namespace coffer
