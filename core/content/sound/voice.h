#pragma once

#include "core/archive/source.h"
#include "core/content/sound/sound.h"

/// The voice files of Skyrim and Fallout 4: FUZ, and the xWMA sound that it usually holds.
namespace coffer::voice {

struct Parts {
    ByteRange lip; ///< Empty if the line has no lip-sync data.
    ByteRange audio; ///< A whole file.
    bool isWav = false; ///< Otherwise the audio is xWMA.
};

/// Also takes a bare xWMA file, which is all audio.
Result<Parts> splitFuz(const Source &source, JobContext &context);

/// Decodes the audio if it is WAV, and otherwise refuses it by its codec's name.
Result<Sound> decode(const Source &source, JobContext &context);

/// What can be told of xWMA without a WMA decoder.
struct XwmFacts {
    QString codecName;
    int sampleRate = 0;
    int channelCount = 0;
    int kilobitsPerSecond = 0;
    qint64 milliseconds = 0;
};

Result<XwmFacts> describeXwm(const Source &source, ByteRange audio, JobContext &context);

} // namespace coffer::voice
