#include "core/content/sound/playhead.h"

#include <cmath>

namespace coffer {

Playhead::Playhead(std::shared_ptr<const Sound> sound, qint64 startFrame, int outputRate)
    : m_sound(std::move(sound))
    , m_step(double(m_sound->sampleRate) / outputRate)
    , m_position(double(startFrame))
{
}

void Playhead::setLooping(bool looping)
{
    m_looping = looping && m_sound->frameCount() > 0;
    if (m_looping && m_position >= double(m_sound->frameCount()))
        m_position = 0;
}

std::vector<qint16> Playhead::render(qint64 frameCount)
{
    std::vector<qint16> output;
    output.reserve(2 * frameCount);
    for (qint64 count = 0; count < frameCount; ++count) {
        const auto frame = static_cast<qint64>(m_position);
        const qint64 next = m_looping ? (frame + 1) % m_sound->frameCount() : frame + 1;
        for (const int side : {0, 1}) {
            const double value = std::lerp(sampleAt(frame, side), sampleAt(next, side), m_position - double(frame));
            output.push_back(static_cast<qint16>(value));
        }
        m_position += m_step;
        m_travelled += m_step;
        if (m_looping)
            m_position = std::fmod(m_position, m_sound->frameCount());
    }
    return output;
}

qint64 Playhead::heardFrame(qint64 queuedFrames) const
{
    const auto frame = static_cast<qint64>(m_position - std::min(double(queuedFrames) * m_step, m_travelled));
    const qint64 length = m_sound->frameCount();
    return frame < 0 && length > 0 ? (frame % length + length) % length : frame;
}

double Playhead::sampleAt(qint64 frame, int side) const
{
    const int channelCount = m_sound->channelCount;
    if (frame >= m_sound->frameCount())
        return 0;
    if (channelCount == 1)
        return m_sound->sample(frame, 0);

    // The channels after left and right, such as the centre, go to both sides.
    double sum = m_sound->sample(frame, side);
    for (int channel = 2; channel < channelCount; ++channel)
        sum += m_sound->sample(frame, channel);
    return sum / (channelCount - 1);
}

} // namespace coffer
