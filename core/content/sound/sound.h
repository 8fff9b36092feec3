#pragma once

#include <QString>

#include <vector>

namespace coffer {

/// A decoded sound. A frame is one sample for each channel.
struct Sound {
    QString formatName; ///< How it was stored: "16-bit PCM".
    int sampleRate = 0;
    int channelCount = 1;
    std::vector<qint16> samples{}; ///< Frame after frame.
    bool isCutOff = false; ///< The file ends before all that its header promises.

    qint64 frameCount() const { return std::ssize(samples) / channelCount; }
    qint64 millisecondsAt(qint64 frame) const { return frame * 1000 / sampleRate; }
    qint16 sample(qint64 frame, int channel) const { return samples[frame * channelCount + channel]; }
};

} // namespace coffer
