#include "core/content/conversion.h"
#include "core/content/sound/rawsound.h"
#include "core/content/sound/sounddecoders.h"
#include "core/content/sound/voice.h"
#include "core/samples/samplesounds.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/core/content/sound/voicebuilders.h"
#include "tests/fuzz/targets/target.h"
#include "tests/support/fixtures.h"

namespace coffer::fuzz {

namespace {

/// Goes by the signature, as the preview does.
Result<void> runSound(const QByteArray &input)
{
    JobContext context(1);
    const Source source = Source::fromBytes(input);
    COFFER_LET(format, detectFormat(source, context));
    if (!canDecodeSound(format))
        return Error{ErrorCode::Unsupported, {}};
    if (const std::optional<Conversion> conversion = findConversion(source, format, context))
        std::ignore = conversion->write(source, boundedSink(), context);
    if (const Result<voice::Parts> parts = voice::splitFuz(source, context); parts && !parts->isWav)
        return outcomeOf(voice::describeXwm(source, parts->audio, context));
    COFFER_LET(sound, decodeSound(source, format, context));
    expect(sound.sampleRate > 0 && sound.channelCount > 0 && sound.samples.size() % sound.channelCount == 0,
           "a sound has a rate and whole frames");
    return sound.millisecondsAt(sound.frameCount()) < 5000 ? outcomeOf(rawsound::encode(sound, context))
                                                           : Result<void>();
}

QByteArrayList soundSeeds()
{
    using testing::WavHeader;
    const QByteArray wav = samples::asWav(samples::bellSound().left(100));
    const QByteArray silentMp3Frame = QByteArray("\xFF\xFB\x10\xC0").leftJustified(104, '\0');
    ByteWriter imaAdpcm;
    imaAdpcm.bytes("RIFF").u32(76).bytes("WAVEfmt ").u32(20).u16(0x11).u16(1).u32(8000).u32(4000).u16(36).u16(4);
    imaAdpcm.u16(2).u16(65).bytes("data").u32(36).u32(0).bytes(testing::noise(32));
    return {wav,
            WavHeader{.channelCount = 2, .sampleBits = 24}.with(testing::noise(60)),
            WavHeader{.codec = 3, .sampleBits = 32}.with(testing::noise(64)),
            WavHeader{.codec = 7, .sampleBits = 8}.with(testing::noise(64)),
            imaAdpcm.data(),
            silentMp3Frame.repeated(6),
            testing::fuzOf("lip", wav),
            testing::fuzOf({}, testing::xwmBytes())};
}

} // namespace

Targets soundTargets()
{
    return {{"sound", runSound, soundSeeds}};
}

} // namespace coffer::fuzz
