#include "core/content/sound/soundconversion.h"

#include "core/base/tr.h"
#include "core/content/sound/sounddecoders.h"
#include "core/content/sound/voice.h"
#include "core/content/sound/wav.h"

namespace coffer {

namespace {

/// Room for the chunks that some writers put before the format.
constexpr quint64 wavHeaderSearch = 4_KiB;

Conversion decodingToWav(ContentFormat format)
{
    return {u"wav"_s, [format](const Source &source, const ByteSink &sink, JobContext &context) -> Result<void> {
                COFFER_LET(sound, decodeSound(source, format, context));
                if (sound.isCutOff) {
                    const QString cause = Tr::tr("the file ends early, so the sound is cut off");
                    context.addNotice({ErrorCode::Truncated, cause, {}, pathOf(source)});
                }
                return wav::write(sound, sink);
            }};
}

Result<void> writeFuzAudio(const Source &source, const ByteSink &sink, JobContext &context)
{
    COFFER_LET(parts, voice::splitFuz(source, context));
    return source.stream(parts.audio, sink, context);
}

Result<std::vector<Companion>> findLipData(const Source &source, JobContext &context)
{
    COFFER_LET(parts, voice::splitFuz(source, context));
    if (parts.lip.size == 0)
        return std::vector<Companion>();
    const auto write = [source, lip = parts.lip](const ByteSink &sink, JobContext &job) {
        return source.stream(lip, sink, job);
    };
    return std::vector{Companion{u"lip"_s, write, true}};
}

} // namespace

std::optional<Conversion> findSoundConversion(const Source &source, ContentFormat format, JobContext &context)
{
    switch (format) {
    case ContentFormat::Mp3:
    case ContentFormat::Ogg:
        return decodingToWav(format);
    case ContentFormat::Wav: {
        const Result<QByteArray> start = source.read({.size = wavHeaderSearch}, context);
        return start && wav::needsDecoding(asBytes(*start)) ? std::optional(decodingToWav(format)) : std::nullopt;
    }
    case ContentFormat::Fuz: {
        // A damaged one fails when it is written, and then says why.
        const Result<voice::Parts> parts = voice::splitFuz(source, context);
        if (parts && parts->isWav)
            return Conversion{u"wav"_s, decodingToWav(format).write, findLipData};
        return Conversion{u"xwm"_s, writeFuzAudio, findLipData};
    }
    default:
        return std::nullopt;
    }
}

} // namespace coffer
