#include "core/content/sound/waveform.h"

namespace coffer {

namespace {

/// More than a screen has columns.
constexpr qint64 mostPeaks = 8192;

Waveform::Peak joined(Waveform::Peak first, Waveform::Peak second)
{
    return {std::min(first.lowest, second.lowest), std::max(first.highest, second.highest)};
}

} // namespace

Result<Waveform> Waveform::of(const Sound &sound, const JobContext &context)
{
    const qint64 frameCount = sound.frameCount();
    const qint64 peakCount = std::min(frameCount, mostPeaks);
    Waveform waveform;
    waveform.m_channels.resize(frameCount > 0 ? sound.channelCount : 0);
    for (qint64 index = 0; index < peakCount; ++index) {
        COFFER_TRY(context.checkCancelled());
        const qint64 first = index * frameCount / peakCount;
        const qint64 end = (index + 1) * frameCount / peakCount;
        for (int channel = 0; channel < sound.channelCount; ++channel) {
            Peak peak{sound.sample(first, channel), sound.sample(first, channel)};
            for (qint64 frame = first + 1; frame < end; ++frame)
                peak = joined(peak, {sound.sample(frame, channel), sound.sample(frame, channel)});
            waveform.m_channels[channel].push_back(peak);
        }
    }
    return waveform;
}

Waveform::Peak Waveform::peak(int channel, int column, int columnCount) const
{
    const std::vector<Peak> &peaks = m_channels.at(channel);
    const size_t first = column * peaks.size() / columnCount;
    const size_t end = (column + 1) * peaks.size() / columnCount;
    Peak result = peaks.at(first);
    for (size_t index = first + 1; index < end; ++index)
        result = joined(result, peaks.at(index));
    return result;
}

} // namespace coffer
