#include "tests/widgets/previews/panewindow.h"
#include "widgets/previews/text/textview.h"

#include <QComboBox>
#include <QTextBlock>

namespace coffer {

using namespace testing;

class TextPreviewTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theEncodingIsNamedAndCanBeOverriddenForOneEntry()
    {
        PaneWindow window;
        QVERIFY(window.open("<b>é</b>\r\ntwo\r\n"));
        auto *encoding = window.shown<QComboBox>(u"Encoding");
        QCOMPARE(encoding->currentText(), u"Detected: UTF-8");
        QCOMPARE(window.shown<TextView>()->toPlainText(), u"<b>é</b>\ntwo\n");
        QVERIFY(window.says(u"2 lines · CRLF"));

        encoding->setCurrentText(u"Windows-1251 (Cyrillic)"_s);
        QTRY_VERIFY(window.shown<TextView>()->toPlainText().startsWith(u"<b>Г©"));
        QVERIFY(window.open(QByteArray::fromHex("FFFE E900")));
        QCOMPARE(encoding->currentText(), u"Detected: UTF-16LE with BOM");
        QCOMPARE(window.shown<TextView>()->toPlainText(), u"é");
    }

    void findFollowsTheTypingAndWraps()
    {
        PaneWindow window;
        QVERIFY(window.open("an iris\nIron and iron"));
        const auto selectedAt = [&window] { return window.shown<TextView>()->textCursor().selectionStart(); };
        window.pane->startFind();
        type(u"ir"_s);
        QCOMPARE(selectedAt(), 3);
        type(u"on"_s);
        QCOMPARE(selectedAt(), 8);
        press(Qt::Key_F3, Qt::ShiftModifier);
        QCOMPARE(selectedAt(), 17);
        QVERIFY(window.says(u"Continued from the end"));
        window.click(u"Match Case");
        press(Qt::Key_Return);
        QCOMPARE(selectedAt(), 17);
        type(u"y"_s);
        QVERIFY(window.says(u"Not found"));
    }

    void onlyTheRowsInSightAreColoured()
    {
        PaneWindow window;
        QVERIFY(window.open("<?xml version='1.0'?>\n<!--\n" + QByteArray("remark\n").repeated(5000) + "--> plain"));
        QVERIFY(window.says(u"XML · "));
        auto *view = window.shown<TextView>();
        const auto formatsOf = [view](int row) { return view->document()->findBlockByNumber(row).layout()->formats(); };
        QTRY_COMPARE(formatsOf(1).size(), 1);
        QVERIFY(formatsOf(5002).isEmpty());

        view->moveCursor(QTextCursor::End);
        QTRY_COMPARE(formatsOf(5002).size(), 1);
        QCOMPARE(formatsOf(5002).first().length, 3);
        QCOMPARE(formatsOf(5002).first().format, formatsOf(1).first().format);
        QVERIFY(formatsOf(2500).isEmpty());
    }

    void aRangeOfBytesIsSelectedAsText()
    {
        PaneWindow window;
        QVERIFY(window.open("é\r\nan iron sword"));
        window.pane->revealRange({7, 4});
        QTRY_COMPARE(window.shown<TextView>()->selectedText(), u"iron");
    }

    void aHugeLineIsFoundAndCopiedAcrossItsRows()
    {
        PaneWindow window;
        QVERIFY(window.open(QByteArray(6_MiB, '.').replace(1000 * TextRows::longestRow - 3, 6, "needle")));
        QVERIFY(window.says(u"Only the start of these 6.0 MiB"));
        QVERIFY(window.says(u"1 line"));
        window.pane->startFind();
        type(u"needle"_s);
        press(Qt::Key_Escape);
        press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(clipboardText(), u"needle");
    }
};

COFFER_TEST(TextPreviewTest)

} // namespace coffer

#include "textpreview_test.moc"
