#include "core/content/conversion.h"
#include "core/content/sound/playhead.h"
#include "core/content/sound/sounddecoders.h"
#include "core/content/sound/waveform.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

namespace {

using Samples = std::vector<qint16>;

Result<Sound> decodeWav(const QByteArray &bytes)
{
    JobContext context;
    return decodeSound(Source::fromBytes(bytes), detectFormat(asBytes(bytes)), context);
}

Playhead playheadOver(const Samples &samples, int channelCount = 1, int outputRate = 100)
{
    return {std::make_shared<Sound>(Sound{{}, 100, channelCount, samples}), 0, outputRate};
}

} // namespace

class SoundTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aRawRecordIsUnsignedAt11025Hz()
    {
        JobContext context;
        VERIFY_LET(sound,
                   decodeSound(Source::fromBytes(QByteArray::fromHex("0080FF")), ContentFormat::RawSound, context));
        QCOMPARE(sound.sampleRate, 11'025);
        QCOMPARE(sound.samples, Samples({-32768, 0, 32512}));
    }

    void aRawRecordIsExportedBehindAWavHeader()
    {
        for (const QByteArray &samples : {QByteArray(), noise(10'001)}) {
            JobContext context;
            QByteArray wav;
            VERIFY_OK(
                findConversion(ContentFormat::RawSound)->write(Source::fromBytes(samples), appendTo(wav), context));
            QCOMPARE(wav, WavHeader({.sampleRate = 11'025, .sampleBits = 8}).with(samples));
        }
        QVERIFY(!findConversion(ContentFormat::Wav));
    }

    void wideSamplesKeepTheirTopBits()
    {
        QCOMPARE(decodeWav(WavHeader{.sampleBits = 24}.with(QByteArray::fromHex("563412 0000FF")))->samples,
                 Samples({0x1234, -256}));
        QCOMPARE(decodeWav(WavHeader{.sampleBits = 32}.with(QByteArray::fromHex("78563412")))->samples,
                 Samples({0x1234}));
        const QByteArray halfTwoAndNan = QByteArray::fromHex("0000003F 00000040 0000C07F");
        QCOMPARE(decodeWav(WavHeader{.codec = 3, .sampleBits = 32}.with(halfTwoAndNan))->samples,
                 Samples({16384, 32767, 0}));
    }

    void anOddChunkIsSkippedWithOrWithoutItsPadding()
    {
        for (const char *chunk : {"4C495354 01000000 41 00", "4C495354 01000000 41"})
            QCOMPARE(decodeWav(WavHeader().with("\1\1").insert(36, QByteArray::fromHex(chunk)))->samples,
                     Samples({257}));
    }

    void aCutOffWavKeepsItsWholeFrames()
    {
        VERIFY_LET(sound, decodeWav(WavHeader{.channelCount = 2}.with(noise(400)).left(44 + 11)));
        QCOMPARE(sound.frameCount(), 2);
        QVERIFY(sound.isCutOff);
    }

    void whatCannotBePlayedIsRefusedByName()
    {
        VERIFY_ERROR(decodeWav(WavHeader{.codec = 0x165}.with({})), ErrorCode::Unsupported, u"XMA");
        VERIFY_ERROR(decodeWav(WavHeader{.codec = 0x1234}.with({})), ErrorCode::Unsupported, u"0x1234");
        VERIFY_ERROR(decodeWav(WavHeader{.sampleBits = 0}.with({})), ErrorCode::Unsupported, u"0 bits");
        VERIFY_ERROR(decodeWav(WavHeader{.channelCount = 0}.with({})), ErrorCode::Damaged, u"0 channels");
        VERIFY_ERROR(decodeWav(WavHeader().with({}).left(36)), ErrorCode::Damaged, u"no data chunk");
        VERIFY_ERROR(decodeWav(WavHeader().with({}).left(30)), ErrorCode::Truncated, u"format chunk");
        JobContext context;
        VERIFY_ERROR(decodeSound(GeneratedEntry::source(1_GiB, {}), ContentFormat::Wav, context),
                     ErrorCode::LimitExceeded, u"256 MiB");
    }

    void realWavVariantsDecode()
    {
        REQUIRE_SAMPLES();
        // The rate, channels and frames as SoX reports them, and the first sample.
        const QMap<QString, QList<qint64>> expected{
            {u"nonstandard-01"_s, {48000, 2, 1, 0}},
            {u"pcmwaveformat-16bit-44100Hz-mono"_s, {44100, 1, 4, 2}},
            {u"pcmwaveformat-8bit-44100Hz-mono"_s, {44100, 1, 4, 4864}},
            {u"pop"_s, {44100, 1, 100, 0}},
            {u"waveformatex-16bit-44100Hz-mono-extra"_s, {44100, 1, 4, 2}},
            {u"waveformatex-16bit-44100Hz-stereo"_s, {44100, 2, 4, 2}},
            {u"waveformatex-8bit-11025Hz-mono"_s, {11025, 1, 4, -32768}},
            {u"waveformatex-ieeefloat-44100Hz-mono"_s, {44100, 1, 4, 32767}},
            {u"waveformatextensible-24bit-192kHz-mono"_s, {192000, 1, 4, -1}},
        };
        for (const QFileInfo &sample : QDir(samplePath(u"hound"_s)).entryInfoList({u"*.wav"_s})) {
            VERIFY_LET(sound, decodeWav(readFile(sample.filePath())));
            QCOMPARE(QList<qint64>({sound.sampleRate, sound.channelCount, sound.frameCount(), sound.sample(0, 0)}),
                     expected.value(sample.baseName()));
        }
    }

    void aWaveformMissesNoSpike()
    {
        Sound sound{{}, 100, 2, Samples(200'000)};
        sound.samples[2 * 75'123 + 1] = -9000;
        const JobContext context;
        VERIFY_LET(waveform, Waveform::of(sound, context));
        QCOMPARE(waveform.peak(1, 7, 10), Waveform::Peak({-9000, 0}));
        QCOMPARE(waveform.peak(1, 6, 10), Waveform::Peak());
        QCOMPARE(waveform.peak(0, 7, 10), Waveform::Peak());
    }

    void thePlayheadEndsInSilenceOrLoops()
    {
        Playhead once = playheadOver({1, 2});
        QCOMPARE(once.render(3), Samples({1, 1, 2, 2, 0, 0}));
        QCOMPARE(once.heardFrame(0), 3);
        QCOMPARE(once.heardFrame(50), 0);

        Playhead looped = playheadOver({1, 2, 3});
        looped.setLooping(true);
        QCOMPARE(looped.render(4), Samples({1, 1, 2, 2, 3, 3, 1, 1}));
        QCOMPARE(looped.heardFrame(2), 2);
    }

    void thePlayheadSuitsTheSoundToTheOutput()
    {
        QCOMPARE(playheadOver({0, 100}, 1, 200).render(3), Samples({0, 0, 50, 50, 100, 100}));
        QCOMPARE(playheadOver({10, 20}, 2).render(1), Samples({10, 20}));
        QCOMPARE(playheadOver({10, 20, 100}, 3).render(1), Samples({55, 60}));
    }
};

COFFER_TEST(SoundTest)

} // namespace coffer

#include "sound_test.moc"
