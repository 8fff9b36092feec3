#include "tests/support/session.h"
#include "widgets/common/pathedit.h"
#include "widgets/editing/convertdialog.h"
#include "widgets/editing/openwithdialog.h"
#include "widgets/editing/runnable.h"
#include "widgets/editing/texteditor.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSettings>

namespace coffer {

using namespace testing;

namespace {

/// Null if the text does not become editable.
QPlainTextEdit *startEditing(const Session &window, const QString &path)
{
    window.click(path);
    if (!clickButton(*window.tab(), u"Edit"_s))
        return nullptr;
    auto *text = visibleChild<TextEditor>(window)->findChild<QPlainTextEdit *>();
    return QTest::qWaitFor([text] { return !text->isReadOnly(); }) ? text : nullptr;
}

bool openWith(const Session &window, const QString &path, const QString &command)
{
    window.click(path);
    window.windowActions().openWith->trigger();
    if (!QTest::qWaitFor([&] { return visibleChild<OpenWithDialog>(window) != nullptr; }))
        return false;
    visibleChild<OpenWithDialog>(window)->findChild<QLineEdit *>()->setText(command);
    return clickButton(*visibleChild<OpenWithDialog>(window), u"Open"_s);
}

} // namespace

class ContentTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void editedTextKeepsItsEncodingAndLineEnds()
    {
        Session window;
        const QByteArray original = "<?xml version='1.0' encoding='windows-1252'?>\r\ncaf\xE9\xA0!\r\n";
        QVERIFY(window.open(u"mod.bsa"_s, *packBytes(u"morrowind"_s, {{u"a.xml"_s, original}})));
        QPlainTextEdit *text = startEditing(window, u"a.xml"_s);
        QVERIFY(text);
        text->moveCursor(QTextCursor::End);
        text->insertPlainText(u"меч"_s);
        QCOMPARE(window.windowTitle(), u"mod.bsa* — Coffer");
        QVERIFY(clickButton(window, u"Apply"_s));
        QTRY_VERIFY(!text->isReadOnly());
        QVERIFY(window.shows(u"\"м\""_s));

        text->undo();
        text->insertPlainText(u"thé\n"_s);
        QVERIFY(window.save());
        QCOMPARE(window.contentOnDisk().value(u"a.xml"_s), original + "th\xE9\r\n");
    }

    void typedTextIsAppliedWhenTheSelectionMovesOnUnlessCancelled()
    {
        Session window;
        QVERIFY(window.openMod());
        QPlainTextEdit *text = startEditing(window, u"docs/a.txt"_s);
        QVERIFY(text);
        QTest::keyClicks(text, u"My "_s);
        window.click(u"docs/b.txt"_s);
        QTRY_COMPARE(window.content().value(u"docs/a.txt"_s), "My First words");

        text = startEditing(window, u"docs/b.txt"_s);
        QVERIFY(text);
        QTest::keyClicks(text, u"Not "_s);
        QVERIFY(clickButton(window, u"Cancel"_s));
        QVERIFY(window.save());
        QCOMPARE(window.contentOnDisk().value(u"docs/b.txt"_s), "Second words");
    }

    void aWavDroppedOnASoundBankIsConvertedWithANotice()
    {
        Session window;
        QVERIFY(window.open(u"a.snd"_s, *packBytes(u"daggerfall"_s, {{u"12"_s, "\x80\x90"}}, {.numbered = true})));
        // Two 16-bit samples at 11,025 Hz.
        writeFile(
            window.file(u"13.wav"_s),
            "RIFF\x28\0\0\0WAVEfmt \x10\0\0\0\1\0\1\0\x11\x2B\0\0\x22\x56\0\0\2\0\x10\0data\4\0\0\0\0\0\0\x40"_ba);
        QVERIFY(window.dropFilesOn({}, {u"13.wav"_s}));
        QTRY_COMPARE(window.content().value(u"13"_s), "\x80\xC0");
        QVERIFY(window.message().contains(u"8-bit mono 11,025 Hz"));
    }

    void whatAnotherProgramChangesIsTakenBack()
    {
        Session window;
        const QString name = u"docs/$(touch x); a.txt"_s;
        QVERIFY(window.open(u"mod.bsa"_s, *packBytes(u"morrowind"_s, {{name, "First words"}})));
        QVERIFY(openWith(window, name, u"sed -i s/First/Last/"_s));
        QVERIFY(window.answer(u"changed by another program"_s, u"Take It Back"_s));
        QTRY_COMPARE(window.content().value(name), "Last words");

        QVERIFY(openWith(window, name, u"truncate -s 2"_s));
        QVERIFY(window.answer(u"changed by another program"_s, u"Ignore"_s));
        QVERIFY(window.save());
        QCOMPARE(window.contentOnDisk().value(name), "Last words");
    }

    void aProgramThatIsMissingIsNamed()
    {
        Session window;
        QVERIFY(window.openMod());
        QVERIFY(openWith(window, u"docs/a.txt"_s, u"no-such-editor"_s));
        QTRY_COMPARE(window.message(), u"no-such-editor: this program cannot be started.");
    }

    void aScriptIsNotHandedToAnyProgram()
    {
        Session window;
        QVERIFY(window.open(u"mod.bsa"_s, *packBytes(u"morrowind"_s, {{u"readme.txt"_s, "#!/bin/sh\n"}})));
        window.click(u"readme.txt"_s);
        window.windowActions().openWith->trigger();
        QTRY_VERIFY(window.message().startsWith(u"readme.txt: is a program or a script"));
        QVERIFY(!visibleChild<OpenWithDialog>(window));
    }

    void programsAreKnownByNameOrContent()
    {
        QVERIFY(isRunnable(u"Setup.v2.EXE"_s, {}));
        QVERIFY(isRunnable(u"install.bat"_s, "echo"));
        QVERIFY(isRunnable(u"run.bat. "_s, "echo"));
        QVERIFY(isRunnable(QString(242, u'a') + u".bat"_s + QString(20, u'z'), "echo"));
        QVERIFY(isRunnable(u"wood.dds"_s, "\177ELF"));
        QVERIFY(isRunnable(u"link"_s, "[Desktop Entry]\nExec=true"));
        QVERIFY(!isRunnable(u"wood.dds"_s, "DDS |"));
        QVERIFY(!isRunnable(u"run"_s, "Some words"));
    }

    void convertingListsWhatCannotCarryOverFirst()
    {
        Session window;
        const Files files{{u"MAP.DAT"_s, "map"}, {u"a name that is too long.dat"_s, "x"}};
        QVERIFY(window.open(u"mod.bsa"_s, *packBytes(u"morrowind"_s, files)));
        window.windowActions().convert->trigger();
        const auto *dialog = visibleChild<ConvertDialog>(window);
        auto *game = visibleChild<QComboBox>(*dialog);
        game->setCurrentIndex(game->findData(u"daggerfall"_s));
        QTRY_VERIFY(window.shows(u"1 file will carry over, and 1 cannot."_s));
        QVERIFY(window.shows(u"a name that is too long.dat"_s));

        dialog->findChild<PathEdit *>()->setPath(window.file(u"NEW.BSA"_s));
        QVERIFY(clickButton(*dialog, u"Convert"_s));
        QTRY_COMPARE(window.windowTitle(), u"NEW.BSA — Coffer");
        QCOMPARE(window.content(), (Files{{u"MAP.DAT"_s, "map"}}));
    }
};

COFFER_TEST(ContentTest)

} // namespace coffer

#include "content_test.moc"
