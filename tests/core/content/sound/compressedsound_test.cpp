#include "core/content/conversion.h"
#include "core/content/sound/sounddecoders.h"
#include "core/content/sound/voice.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/core/content/sound/voicebuilders.h"
#include "tests/support/fixtures.h"
#include "tests/support/tools.h"

#include <QRandomGenerator>
#include <QTemporaryDir>

namespace coffer {

using namespace testing;

namespace {

Result<Sound> decodeSoundBytes(const QByteArray &bytes)
{
    JobContext context;
    return decodeSound(Source::fromBytes(bytes), detectFormat(asBytes(bytes.left(detectionSize))), context);
}

/// As SoX decodes the file.
std::vector<qint16> samplesBySox(const QString &path)
{
    const QByteArray bytes = outputOf(u"sox"_s, {u"-D"_s, path, u"-t"_s, u"s16"_s, u"-"_s}).value_or(QByteArray());
    const auto *first = reinterpret_cast<const qint16 *>(bytes.constData());
    return {first, first + bytes.size() / 2};
}

/// Over the length of `expected`.
int worstSampleError(const std::vector<qint16> &actual, const std::vector<qint16> &expected)
{
    int worst = expected.empty() || actual.size() < expected.size() ? 65'536 : 0;
    for (size_t index = 0; index < std::min(actual.size(), expected.size()); ++index)
        worst = std::max(worst, std::abs(actual[index] - expected[index]));
    return worst;
}

} // namespace

class CompressedSoundTest : public QObject
{
    Q_OBJECT

    QString file(const QString &name) const { return m_folder.filePath(name); }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void initTestCase()
    {
        REQUIRE_TOOL("sox");
        REQUIRE_TOOL("lame");
        REQUIRE_TOOL("oggenc");
        const QStringList commands{
            u"sox -n -r 22050 -b 16 -c 2 @tone.wav synth 2 sine 440 sine 660 gain -6 fade 0.1 2 0.1"_s,
            u"sox @tone.wav -e ms-adpcm @ms.wav"_s,
            u"sox @tone.wav -e ima-adpcm @ima.wav"_s,
            u"sox @tone.wav -e a-law @alaw.wav"_s,
            u"sox @tone.wav -e u-law @ulaw.wav"_s,
            u"sox @tone.wav -c 1 -e gsm-full-rate @gsm.wav"_s,
            u"oggenc -q 10 @tone.wav -o @tone.ogg"_s,
            u"lame -b 128 --resample 22.05 @tone.wav @tone.mp3"_s,
            u"lame -b 128 --resample 22.05 --add-id3v2 --tt Title @tone.wav @tagged.mp3"_s,
        };
        for (const QString &command : commands) {
            const QStringList words = command.split(u' ').replaceInStrings(u"@"_s, m_folder.path() + u'/');
            QVERIFY2(outputOf(words.first(), words.mid(1)), qPrintable(command));
        }
    }

    void itDecodesAsSoxDoesAndExportsTheSame_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("reference");
        QTest::addColumn<int>("tolerance");
        QTest::newRow("Microsoft ADPCM") << "ms.wav" << "ms.wav" << 0;
        QTest::newRow("IMA ADPCM") << "ima.wav" << "ima.wav" << 0;
        QTest::newRow("A-law") << "alaw.wav" << "alaw.wav" << 0;
        QTest::newRow("µ-law") << "ulaw.wav" << "ulaw.wav" << 0;
        QTest::newRow("GSM 6.10") << "gsm.wav" << "gsm.wav" << 0;
        QTest::newRow("Ogg Vorbis") << "tone.ogg" << "tone.ogg" << 1;
        // Against what went into LAME, which turns the level down a little. One frame's shift would be off by 2,000.
        QTest::newRow("MP3") << "tone.mp3" << "tone.wav" << 1200;
    }

    void itDecodesAsSoxDoesAndExportsTheSame()
    {
        QFETCH(QString, name);
        QFETCH(QString, reference);
        QFETCH(int, tolerance);
        const QByteArray bytes = readFile(file(name));
        VERIFY_LET(sound, decodeSoundBytes(bytes));
        QCOMPARE(sound.formatName, QString::fromUtf8(QTest::currentDataTag()));
        QVERIFY(!sound.isCutOff);
        QCOMPARE_LE(worstSampleError(sound.samples, samplesBySox(file(reference))), tolerance);
        // The codecs with blocks fill up their last one.
        QCOMPARE_LT(sound.frameCount(), 44'100 + 1100);

        JobContext context;
        QByteArray wav;
        const Source source = Source::fromBytes(bytes);
        VERIFY_OK(findConversion(source, *detectFormat(source, context), context)
                      .value()
                      .write(source, appendTo(wav), context));
        writeFile(file(u"out.wav"_s), wav);
        const auto soxi = [this](const QString &flag) {
            return outputOf(u"soxi"_s, {flag, file(u"out.wav"_s)}).value().trimmed();
        };
        QCOMPARE(soxi(u"-e"_s), "Signed Integer PCM");
        QCOMPARE(soxi(u"-r"_s), "22050");
        QCOMPARE(soxi(u"-c"_s).toInt(), sound.channelCount);
        QCOMPARE(soxi(u"-s"_s).toInt(), sound.frameCount());
        QVERIFY(samplesBySox(file(u"out.wav"_s)) == sound.samples);
    }

    void anMp3IsTheSameBehindTagsOrInAWav()
    {
        const QByteArray bare = readFile(file(u"tone.mp3"_s));
        VERIFY_LET(expected, decodeSoundBytes(bare));
        for (const QByteArray &bytes : {readFile(file(u"tagged.mp3"_s)), WavHeader{.codec = 0x55}.with(bare),
                                        QByteArray(bare + "APETAGEX" + QByteArray(50'000, 'x'))}) {
            VERIFY_LET(sound, decodeSoundBytes(bytes));
            QVERIFY(sound.samples == expected.samples);
        }
    }

    void aCutOffFileKeepsItsStartAndSaysSo()
    {
        for (const char *name : {"ms.wav", "ima.wav", "tone.ogg", "tone.mp3"}) {
            const QByteArray bytes = readFile(file(QString::fromLatin1(name)));
            VERIFY_LET(sound, decodeSoundBytes(bytes.chopped(bytes.size() / 10)));
            QVERIFY2(sound.isCutOff && sound.frameCount() > 0 && sound.frameCount() < 44'100, name);
        }
    }

    void aHoleInAnOggIsRefused()
    {
        QByteArray bytes = readFile(file(u"tone.ogg"_s));
        bytes[bytes.lastIndexOf("OggS") - 100] ^= 0x55;
        VERIFY_ERROR(decodeSoundBytes(bytes), ErrorCode::Damaged, u"Ogg Vorbis data is damaged");
    }

    void damageGivesASoundOrACause()
    {
        QRandomGenerator random(6);
        int refusedCount = 0;
        for (const char *name : {"ms.wav", "ima.wav", "gsm.wav", "tone.ogg", "tagged.mp3"}) {
            const QByteArray whole = readFile(file(QString::fromLatin1(name))).left(9000);
            for (int round = 0; round < 100; ++round) {
                QByteArray bytes = whole;
                for (const qsizetype reach : {qsizetype(64), bytes.size()})
                    bytes[random.bounded(reach)] = static_cast<char>(random.generate());
                const Result<Sound> sound = decodeSoundBytes(bytes);
                QVERIFY(sound ? sound->sampleRate > 0 && sound->channelCount > 0 : !sound.error().cause.isEmpty());
                refusedCount += sound ? 0 : 1;
            }
        }
        QCOMPARE_GT(refusedCount, 50);
    }

    void aVoicePlaysItsWavAndDescribesItsXwma()
    {
        QCOMPARE(decodeSoundBytes(fuzOf("lips", WavHeader().with("\1\1")))->samples, std::vector<qint16>{257});
        VERIFY_ERROR(decodeSoundBytes(fuzOf("lips", xwmBytes())), ErrorCode::Unsupported, u"WMA");
        VERIFY_ERROR(decodeSoundBytes(fuzOf(noise(100), xwmBytes()).left(60)), ErrorCode::Truncated,
                     u"before its audio");

        JobContext context;
        VERIFY_LET(facts, voice::describeXwm(Source::fromBytes(xwmBytes()), {}, context));
        QCOMPARE(facts.milliseconds, 1500);
        QCOMPARE(facts.kilobitsPerSecond, 32);
    }
};

COFFER_TEST(CompressedSoundTest)

} // namespace coffer

#include "compressedsound_test.moc"
