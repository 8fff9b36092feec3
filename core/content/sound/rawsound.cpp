#include "core/content/sound/rawsound.h"

#include "core/content/sound/wav.h"
#include "core/content/wholecontent.h"

namespace coffer::rawsound {

namespace {

constexpr PcmFormat recordFormat{.sampleRate = 11'025, .channelCount = 1, .sampleBytes = 1};

} // namespace

Result<Sound> decode(const Source &source, JobContext &context)
{
    COFFER_LET(bytes, readWholeContent(source, context));
    return decodePcm(asBytes(bytes), recordFormat, context);
}

Result<void> writeWav(const Source &source, const ByteSink &sink, JobContext &context)
{
    return wav::write(source, recordFormat, sink, context);
}

} // namespace coffer::rawsound
