#pragma once

#include "core/base/jobcontext.h"
#include "core/content/sound/sound.h"

namespace coffer {

/// A sound's outline, small enough to draw at once however long the sound is.
class Waveform
{
public:
    struct Peak {
        qint16 lowest = 0;
        qint16 highest = 0;

        bool operator==(const Peak &) const = default;
    };

    Waveform() = default;
    static Result<Waveform> of(const Sound &sound, const JobContext &context);

    /// 0 for a sound without samples.
    int channelCount() const { return static_cast<int>(m_channels.size()); }

    /// The extremes within one of `columnCount` equal parts of the sound.
    Peak peak(int channel, int column, int columnCount) const;

private:
    std::vector<std::vector<Peak>> m_channels;
};

} // namespace coffer
