#include "tests/widgets/previews/panewindow.h"
#include "tests/widgets/previews/playback/nullspeaker.h"
#include "widgets/previews/sound/soundplayer.h"
#include "widgets/previews/sound/waveformview.h"

#include <QSlider>

namespace coffer {

using namespace testing;

namespace {

constexpr int patience = 30'000;
constexpr int recordRate = 11'025;

/// What the speaker should get for a Daggerfall record.
QByteArray asStereo(const QByteArray &record)
{
    ByteWriter out;
    for (const quint8 sample : asBytes(record))
        out.u16((sample - 128) * 256).u16((sample - 128) * 256);
    return out.data();
}

bool isPlaying(const PaneWindow &window)
{
    return window.findChild<SoundPlayer *>()->isPlaying();
}

} // namespace

class PlaybackTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        if (!NullSpeaker::isInstalled())
            SKIP_VISIBLY("This needs pulseaudio and pulseaudio-utils");
        QVERIFY(m_speaker.start());
        PaneWindow window;
        QVERIFY(window.open(WavHeader().with({})));
        QVERIFY(!window.says(u"no audio device"));
        window.shown<QSlider>(u"Volume")->setValue(100);
    }

    void init() { m_speaker.forget(); }

    void aRecordIsHeardSampleForSampleEvenIfSpaceComesEarly()
    {
        const QByteArray record = noise(recordRate / 2, 1);
        PaneWindow window;
        window.pane->showEntry(GeneratedEntry::source(record, ContentHint::RawSound), u"3"_s, {});
        QVERIFY(window.pane->togglePlayback());
        QTRY_VERIFY_WITH_TIMEOUT(hasHeard(asStereo(record)), patience);
        QTRY_VERIFY(!isPlaying(window));
        QVERIFY(window.says(u"0:00.00 / 0:00.49"));
    }

    void aVeryShortStereoWavIsHeardWhole()
    {
        const QByteArray samples = noise(400, 2);
        PaneWindow window;
        QVERIFY(window.open(WavHeader{.channelCount = 2, .sampleRate = recordRate}.with(samples)));
        window.click(u"Play or Pause");
        QTRY_VERIFY_WITH_TIMEOUT(hasHeard(samples), patience);
    }

    void aLoopHasNoGap()
    {
        const QByteArray record = noise(1000, 3);
        PaneWindow window;
        QVERIFY(window.open(GeneratedEntry::source(record, ContentHint::RawSound)));
        window.click(u"Loop");
        window.shown<WaveformView>()->setFocus();
        press(Qt::Key_Space);
        QTRY_VERIFY_WITH_TIMEOUT(hasHeard(asStereo(record).repeated(4)), patience);
        window.click(u"Loop");
        QTRY_VERIFY(!isPlaying(window));
    }

    void playingStartsWhereTheUserSeeksAndPausesInPlace()
    {
        const QByteArray record = noise(100 * recordRate, 4);
        PaneWindow window;
        QVERIFY(window.open(GeneratedEntry::source(record, ContentHint::RawSound)));
        window.shown<WaveformView>()->setValue(WaveformView::steps / 2);
        QVERIFY(window.pane->togglePlayback());
        QTRY_VERIFY_WITH_TIMEOUT(hasHeard(asStereo(record.mid(50 * recordRate, 2000))), patience);
        QVERIFY(!hasHeard(asStereo(record.left(100))));

        const auto *player = window.findChild<SoundPlayer *>();
        QTRY_VERIFY(player->position() > 50 * recordRate);
        QVERIFY(window.pane->togglePlayback());
        QVERIFY(!isPlaying(window));
        QCOMPARE_GT(player->position(), 50 * recordRate);
    }

    void halfTheVolumeIsAnEighthOfTheAmplitude()
    {
        PaneWindow window;
        QVERIFY(window.open(GeneratedEntry::source(QByteArray(2000, char(128 + 64)), ContentHint::RawSound)));
        window.shown<QSlider>(u"Volume")->setValue(50);
        QVERIFY(window.pane->togglePlayback());
        QTRY_VERIFY_WITH_TIMEOUT(hasHeard(asStereo(QByteArray(1000, char(128 + 8)))), patience);
    }

    void aNewEntryOrAHiddenPaneEndsTheSound()
    {
        const Source source = GeneratedEntry::source(noise(100 * recordRate, 5), ContentHint::RawSound);
        PaneWindow window;
        QVERIFY(window.open(source));
        QVERIFY(window.pane->togglePlayback() && isPlaying(window));
        window.pane->showEntry(source, {}, {});
        QVERIFY(!isPlaying(window));

        QVERIFY(window.settle());
        QVERIFY(window.pane->togglePlayback() && isPlaying(window));
        window.pane->hide();
        QVERIFY(!isPlaying(window));
    }

    /// Comes last, as it ends the server.
    void losingTheDeviceEndsTheSoundAndIsSaid()
    {
        PaneWindow window;
        QVERIFY(window.open(GeneratedEntry::source(noise(100 * recordRate, 6), ContentHint::RawSound)));
        QVERIFY(window.pane->togglePlayback() && isPlaying(window));
        m_speaker.stop();
        QTRY_VERIFY(!isPlaying(window));
        QVERIFY(window.says(u"audio device"));
        QVERIFY(window.pane->togglePlayback());
        QTRY_VERIFY(!isPlaying(window));
    }

private:
    bool hasHeard(const QByteArray &samples) { return m_speaker.heard().contains(samples); }

    NullSpeaker m_speaker;
};

COFFER_TEST(PlaybackTest)

} // namespace coffer

#include "playback_test.moc"
