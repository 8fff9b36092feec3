#include "core/content/sound/voice.h"

#include "core/base/tr.h"
#include "core/content/sound/pcm.h"
#include "core/content/sound/riff.h"
#include "core/content/sound/wav.h"
#include "core/content/wholecontent.h"
#include "core/io/bytereader.h"

namespace coffer::voice {

namespace {

constexpr quint64 voiceHeaderSize = 12;

Result<QByteArray> readAudio(const Source &source, ByteRange audio, JobContext &context)
{
    COFFER_LET(bytes, readWholeContent(source, context));
    return bytes.mid(static_cast<qsizetype>(audio.offset));
}

} // namespace

Result<Parts> splitFuz(const Source &source, JobContext &context)
{
    COFFER_LET(header, source.read({.size = voiceHeaderSize}, context));
    ByteReader reader(asBytes(header));
    reader.skip(8);
    const ByteRange lip = header.startsWith("FUZE") ? ByteRange{voiceHeaderSize, reader.u32()} : ByteRange{0, 0};
    const ByteRange audio = ByteRange{lip.end()}.clampedTo(source.size());
    COFFER_LET(start, source.read({audio.offset, voiceHeaderSize}, context));
    if (std::cmp_less(start.size(), voiceHeaderSize))
        return Error{ErrorCode::Truncated, Tr::tr("the FUZ file ends before its audio")};
    if (!start.startsWith("RIFF") || !(start.endsWith("WAVE") || start.endsWith("XWMA")))
        return Error{ErrorCode::Unsupported, Tr::tr("the FUZ file's audio is neither xWMA nor WAV")};
    return Parts{lip, audio, start.endsWith("WAVE")};
}

Result<Sound> decode(const Source &source, JobContext &context)
{
    COFFER_LET(parts, splitFuz(source, context));
    if (!parts.isWav) {
        COFFER_LET(facts, describeXwm(source, parts.audio, context));
        return Error{ErrorCode::Unsupported, Tr::tr("Coffer does not play the codec %1").arg(facts.codecName)};
    }
    COFFER_LET(bytes, readAudio(source, parts.audio, context));
    return wav::decode(asBytes(bytes), context);
}

Result<XwmFacts> describeXwm(const Source &source, ByteRange audio, JobContext &context)
{
    COFFER_LET(file, readAudio(source, audio, context));
    const ByteView bytes = asBytes(file);
    COFFER_LET(format, riff::readWaveFormat(bytes));
    COFFER_TRY(checkSoundShape(format.channelCount, format.sampleRate));
    // For each packet, the bytes that have been decoded by its end.
    const std::optional<riff::Chunk> totals = riff::findChunk(bytes, "dpds");
    if (!totals || totals->isCutOff || totals->body.size() < 4 || format.sampleBits < 8)
        return Error{ErrorCode::Damaged, Tr::tr("the xWMA sound does not tell its length")};
    const qint64 frameCount = ByteReader(totals->body.last(4)).u32() / (format.channelCount * format.sampleBits / 8);
    return XwmFacts{format.codecName(), static_cast<int>(format.sampleRate), format.channelCount,
                    static_cast<int>(format.bytesPerSecond / 125), frameCount * 1000 / format.sampleRate};
}

} // namespace coffer::voice
