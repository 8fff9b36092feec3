#include "tests/widgets/previews/panewindow.h"
#include "widgets/previews/detailsview.h"
#include "widgets/previews/preview.h"
#include "widgets/previews/sound/waveformview.h"

#include <QAudioDevice>
#include <QMediaDevices>
#include <QPlainTextEdit>
#include <QSemaphore>
#include <QSignalSpy>
#include <QSlider>

namespace coffer {

using namespace testing;

namespace {

QByteArray smallTexture()
{
    return DdsHeader{.size = {2, 2}, .levelCount = 2, .dx10 = {87, 3, 4, 2, 0}}.bytes() + noise(12 * 5 * 4);
}

} // namespace

class PreviewPaneTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theTabsSuitTheContentAndTheFocusStays()
    {
        PaneWindow window;
        QVERIFY(window.pane->findChildren<Preview *>().isEmpty());
        const QList<std::pair<QByteArray, QString>> entries{{smallTexture(), u"[Image] Hex Details"_s},
                                                            {prose(100), u"[Text] Hex Details"_s},
                                                            {noise(100), u"[Hex] Details"_s},
                                                            {WavHeader().with(noise(100)), u"[Sound] Hex Details"_s},
                                                            {{}, u"[Hex] Details"_s}};
        for (const auto &[content, tabs] : entries) {
            QVERIFY(window.open(content));
            QCOMPARE(window.tabs(), tabs);
            QVERIFY(window.shown<Preview>());
            QVERIFY(window.list->hasFocus());
            QCOMPARE_LE(window.pane->minimumSizeHint().width(), 420);
        }
        for (const QAbstractButton *button : window.pane->findChildren<QAbstractButton *>())
            QVERIFY(!button->accessibleName().isEmpty());
    }

    void theChosenTabLastsFromEntryToEntry()
    {
        PaneWindow window;
        QVERIFY(window.open(smallTexture()));
        window.clickTab(1);
        QVERIFY(window.open(noise(100)));
        QVERIFY(window.open(prose(100)));
        QCOMPARE(window.tabs(), u"Text [Hex] Details");

        window.clickTab(2);
        window.pane->showDetails(u"folder"_s, {});
        QCOMPARE(window.tabs(), u"");
        QVERIFY(window.open(noise(100)));
        QCOMPARE(window.tabs(), u"Hex [Details]");

        window.clickTab(0);
        QVERIFY(window.open(prose(100)));
        QCOMPARE(window.tabs(), u"[Text] Hex Details");
        QVERIFY(window.list->hasFocus());
    }

    void aDamagedEntryFallsBackToHexWithItsCause()
    {
        PaneWindow window;
        QVERIFY(window.open(DdsHeader{.pixelFlags = 4, .fourCc = "<b>x"}.bytes()));
        QCOMPARE(window.tabs(), u"[Hex] Details");
        QCOMPARE(window.shown<NoticeLine>()->text(), u"Shown as bytes: Coffer does not read the pixel format <b>x.");

        QVERIFY(
            window.open(GeneratedEntry::source(9, [](ByteRange) { return Error{ErrorCode::Damaged, u"bad zlib"_s}; })));
        QVERIFY(window.says(u"This file cannot be read: bad zlib."));

        QVERIFY(window.open(smallTexture()));
        QCOMPARE(window.tabs(), u"[Image] Hex Details");
        QVERIFY(!window.shown<NoticeLine>());
    }

    void aSlowEntryNeitherBlocksNorOvertakesTheNext()
    {
        const auto gate = std::make_shared<QSemaphore>();
        PaneWindow window;
        const auto readSlowly = [gate](ByteRange) {
            gate->acquire();
            return QByteArray("slow");
        };
        const auto heldByTheTest = gate.use_count();
        window.pane->showEntry(GeneratedEntry::source(4, readSlowly), {}, {});
        QTRY_VERIFY(window.says(u"Loading"));
        QVERIFY(window.open("quick"));

        gate->release(9);
        // Once only this test holds the gate, the slow read has ended.
        QTRY_COMPARE(gate.use_count(), heldByTheTest);
        QCOMPARE(window.shown<QPlainTextEdit>()->toPlainText(), u"quick");
    }

    void leavingAnEntryLetsGoOfItsArchive()
    {
        PaneWindow window;
        const auto token = std::make_shared<QByteArray>(smallTexture());
        QVERIFY(window.open(GeneratedEntry::source(
            token->size(), [token](ByteRange range) { return token->mid(range.offset, range.size); })));
        window.clickTab(1);
        QVERIFY(window.settle());
        window.pane->showDetails({}, {});
        QTRY_COMPARE(token.use_count(), 1);
    }

    void withoutADeviceASoundIsStillDrawnAndExported()
    {
        if (!QMediaDevices::audioOutputs().isEmpty())
            SKIP_VISIBLY("This system has an audio device that the test cannot hide");
        PaneWindow window;
        const QSignalSpy exports(window.pane, &PreviewPane::exportRequested);
        QVERIFY(window.open(GeneratedEntry::source(noise(22'050), ContentHint::RawSound)));
        QVERIFY(window.says(u"no audio device"));
        QVERIFY(window.says(u"11,025 Hz · 8-bit PCM · mono"));
        QVERIFY(window.pane->togglePlayback());

        auto *waveform = window.shown<WaveformView>();
        const QPoint middle = waveform->rect().center();
        QCOMPARE(waveform->grab().toImage().pixelColor(middle - QPoint(0, 9)),
                 window.palette().color(QPalette::Highlight));
        QTest::mouseClick(waveform, Qt::LeftButton, {}, middle + QPoint(1, 0));
        QVERIFY(window.says(u"0:01.00 / 0:02.00"));
        window.click(u"Export as WAV…");
        QCOMPARE(exports.size(), 1);

        QVERIFY(window.open(prose(100)));
        QVERIFY(!window.pane->togglePlayback());
    }

    void theVolumeIsRemembered()
    {
        for (const int expected : {80, 35}) {
            PaneWindow window;
            QVERIFY(window.open(WavHeader().with({})));
            QCOMPARE(window.shown<QSlider>()->value(), expected);
            window.shown<QSlider>()->setValue(35);
        }
    }

    void detailsStayPlainTextAndCanBeCopied()
    {
        PaneWindow window;
        window.pane->showDetails(u"<i>title"_s, {{u"a"_s, u"Path"_s, u"<b>x</b>\n"_s}, {u"b"_s, u"Size"_s, u"12"_s}});
        auto *details = window.shown<DetailsView>();
        details->setFocus();
        QVERIFY(details->find(u"<b>x</b>"_s));
        press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(clipboardText(), u"<b>x</b>");
        press(Qt::Key_A, Qt::ControlModifier);
        press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(clipboardText(), u"Path\t<b>x</b>\\x0A\nSize\t12");
    }
};

COFFER_TEST(PreviewPaneTest)

} // namespace coffer

#include "previewpane_test.moc"
