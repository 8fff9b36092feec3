#include "tests/widgets/previews/panewindow.h"
#include "widgets/previews/hex/hexview.h"

#include <QComboBox>
#include <QScrollBar>

namespace coffer {

using namespace testing;

namespace {

/// Each byte is the low byte of its offset.
Result<QByteArray> countingBytes(ByteRange range)
{
    QByteArray bytes = uninitializedBytes(range.size);
    std::iota(bytes.begin(), bytes.end(), static_cast<quint8>(range.offset));
    return bytes;
}

} // namespace

class HexPreviewTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theKeyboardSelectsAndCopies()
    {
        PaneWindow window;
        QVERIFY(window.open(GeneratedEntry::source(250, countingBytes)));
        auto *view = window.shown<HexView>();
        const quint64 rowSize = view->rowLayout().bytesPerRow();
        view->setFocus();
        press(Qt::Key_Right);
        press(Qt::Key_Down, Qt::ShiftModifier);
        QCOMPARE(view->selection(), ByteRange({1, rowSize + 1}));

        press(Qt::Key_End, Qt::ControlModifier);
        press(Qt::Key_Right);
        press(Qt::Key_Left, Qt::ShiftModifier);
        QVERIFY(window.says(u"Offset 0xF8 (248) · 2 bytes selected"));
        press(Qt::Key_C, Qt::ControlModifier);
        QTRY_COMPARE(clipboardText(), u"F8 F9");
    }

    void aDragInTheTextColumnCopiesText()
    {
        PaneWindow window;
        QVERIFY(window.open(QByteArray("\1Iron\2dagger")));
        auto *view = window.shown<HexView>();
        const auto centreOf = [view](int index) {
            return view->rowLayout().cell(HexColumn::Text, 0, index).center().toPoint();
        };
        QTest::mousePress(view->viewport(), Qt::LeftButton, {}, centreOf(6));
        QTest::mouseMove(view->viewport(), centreOf(1));
        QTest::mouseRelease(view->viewport(), Qt::LeftButton, {}, centreOf(1));
        press(Qt::Key_C, Qt::ControlModifier);
        QTRY_COMPARE(clipboardText(), u"Iron.d");
    }

    void aHugeEntryIsReadOnlyWhereItIsSeen()
    {
        const auto bytesRead = std::make_shared<std::atomic<quint64>>();
        PaneWindow window;
        QVERIFY(window.open(GeneratedEntry::source(100_GiB, [bytesRead](ByteRange range) {
            *bytesRead += range.size;
            return countingBytes(range);
        })));
        auto *view = window.shown<HexView>();
        view->setFocus();
        press(Qt::Key_G, Qt::ControlModifier);
        type(u"1234567ABC\r"_s);
        QCOMPARE(view->selection(), ByteRange({0x1234567ABC, 1}));
        QTRY_COMPARE(window.findChild<ByteWindow *>()->at(0x1234567ABC), 0xBC);

        view->verticalScrollBar()->triggerAction(QAbstractSlider::SliderToMaximum);
        QCOMPARE_GT(view->firstVisibleOffset(), 100_GiB - 1_KiB);
        QTRY_COMPARE(window.findChild<ByteWindow *>()->at(100_GiB - 1), 0xFF);
        press(Qt::Key_A, Qt::ControlModifier);
        press(Qt::Key_C, Qt::ControlModifier);
        QVERIFY(window.says(u"At most 16 MiB"));
        QCOMPARE_LT(bytesRead->load(), 32_MiB);
    }

    void theBytesBeforeTheDamageAreShown()
    {
        PaneWindow window;
        QVERIFY(window.open(GeneratedEntry::source(9000, [](ByteRange range) -> Result<QByteArray> {
            return range.offset > 0 ? Error{ErrorCode::Damaged, u"bad zlib"_s} : countingBytes(range);
        })));
        QVERIFY(window.says(u"bad zlib"));
        QCOMPARE(window.findChild<ByteWindow *>()->at(300), 44);
        QVERIFY(!window.findChild<ByteWindow *>()->at(8000));
    }

    void findStepsThroughTextAndHex()
    {
        PaneWindow window;
        QVERIFY(window.open(QByteArray(1_MiB, '\1').replace(7, 4, "Iron").replace(900'000, 4, "IRON")));
        auto *view = window.shown<HexView>();
        window.pane->startFind();
        type(u"iron\r"_s);
        QTRY_COMPARE(view->selection(), ByteRange({7, 4}));
        press(Qt::Key_F3);
        QTRY_COMPARE(view->selection(), ByteRange({900'000, 4}));
        press(Qt::Key_Return, Qt::ShiftModifier);
        QTRY_COMPARE(view->selection(), ByteRange({7, 4}));

        window.shown<QComboBox>(u"Find as")->setCurrentText(u"Hex"_s);
        press(Qt::Key_Return);
        QVERIFY(window.says(u"two hex digits"));
        press(Qt::Key_F, Qt::ControlModifier);
        type(u"4e 01\r"_s);
        QTRY_COMPARE(view->selection(), ByteRange({900'003, 2}));
        type(u" ff\r"_s);
        QTRY_VERIFY(window.says(u"Not found"));
        press(Qt::Key_Escape);
        QVERIFY(view->hasFocus() && !window.shown<QComboBox>());
    }
};

COFFER_TEST(HexPreviewTest)

} // namespace coffer

#include "hexpreview_test.moc"
