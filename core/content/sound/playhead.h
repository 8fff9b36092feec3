#pragma once

#include "core/content/sound/sound.h"

#include <memory>

namespace coffer {

/// Moves through a sound and renders it as 16-bit stereo at an output's rate. Past the end it loops or gives silence.
class Playhead
{
public:
    Playhead(std::shared_ptr<const Sound> sound, qint64 startFrame, int outputRate);

    void setLooping(bool looping);

    /// The next `frameCount` output frames, left before right.
    std::vector<qint16> render(qint64 frameCount);

    /// The sound's frame that is heard while the last `queuedFrames` rendered ones are still on their way.
    /// It runs on past the end of a sound that does not loop.
    qint64 heardFrame(qint64 queuedFrames) const;

private:
    double sampleAt(qint64 frame, int side) const;

    std::shared_ptr<const Sound> m_sound;
    double m_step;
    double m_position;
    double m_travelled = 0;
    bool m_looping = false;
};

} // namespace coffer
