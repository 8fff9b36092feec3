#include "tests/core/content/sound/voicebuilders.h"
#include "tests/widgets/previews/panewindow.h"

namespace coffer {

using namespace testing;

class VoicePreviewTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void xwmaShowsItsFactsAndLeavesNothingForTheNextSound()
    {
        PaneWindow window;
        QVERIFY(window.open(fuzOf(noise(900), xwmBytes())));
        QVERIFY(window.says(u"WMA, 32 kbit/s · mono · 900 bytes of lip-sync data"));
        QVERIFY(window.says(u"0:01.50"));
        QVERIFY(window.says(u"does not play xWMA"));
        QVERIFY(window.shown<QAbstractButton>(u"Split into Audio and LIP…"));
        QVERIFY(!window.shown<QAbstractButton>(u"Play or Pause")->isEnabled());

        QVERIFY(window.open(WavHeader().with(noise(800))));
        QVERIFY(!window.says(u"xWMA") && !window.says(u"lip-sync"));
        QVERIFY(window.shown<QAbstractButton>(u"Export as WAV…"));
    }
};

COFFER_TEST(VoicePreviewTest)

} // namespace coffer

#include "voicepreview_test.moc"
