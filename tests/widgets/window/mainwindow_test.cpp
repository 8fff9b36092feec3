#include "tests/support/fixtures.h"
#include "tests/support/session.h"
#include "widgets/browser/entryview.h"
#include "widgets/browser/verifydialog.h"
#include "widgets/common/choicelist.h"
#include "widgets/transfer/conflictdialog.h"
#include "widgets/wizard/buildwizard.h"

#include <QActionGroup>
#include <QClipboard>
#include <QLineEdit>
#include <QMimeData>
#include <QSettings>

namespace coffer {

using namespace testing;

namespace {

QStringList clipboardFiles()
{
    QStringList files;
    if (const QMimeData *data = QGuiApplication::clipboard()->mimeData())
        std::ranges::transform(data->urls(), std::back_inserter(files), &QUrl::toLocalFile);
    return files;
}

} // namespace

class MainWindowTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void aSampleOpensFromTheStartPage()
    {
        const Session window;
        const auto *samples = visibleChild<ChoiceList>(window);
        QTest::mouseClick(samples->viewport(), Qt::LeftButton, {}, samples->visualItemRect(samples->item(0)).center());
        QTRY_VERIFY_WITH_TIMEOUT(window.tab(), 30'000);
        QCOMPARE(window.windowTitle(), u"Oblivion sample.bsa — Coffer");
        window.click(u"textures/architecture/woodplanks01.dds"_s);
        QTRY_VERIFY(window.shows(u"512 × 512 · BC1"_s));
    }

    void thePreviewFollowsTheKeyboard()
    {
        Session window;
        QVERIFY(window.openMod());
        QVERIFY(window.shows(u"Oblivion BSA, 3 files, 523 bytes"_s));
        QVERIFY(window.shows(u"Archive flags"_s));
        window.click(u"docs/a.txt"_s);
        QTRY_VERIFY(window.shows(u"First words"_s));
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Down);
        QTRY_VERIFY(window.shows(u"Second words"_s));
        QCOMPARE(QApplication::focusWidget(), window.tab()->view());
    }

    void theFilterAndTheFlatListKeepTheUsersPlace()
    {
        Session window;
        QVERIFY(window.openMod());
        QTest::keyClick(window.tab()->view(), Qt::Key_F, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), u"*.nif"_s);
        QCOMPARE(window.model().totals().files, 1U);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QCOMPARE(window.tab()->previewedItem()->path, u"meshes/iron.nif");

        window.windowActions().filter->clear();
        window.windowActions().showFlat->trigger();
        QCOMPARE(window.model().rowCount(), 3);
        QCOMPARE(window.tab()->view()->currentIndex().data().toString(), u"meshes/iron.nif");
    }

    void eachTabHasItsOwnFilterAndTheLastLeavesARecentList()
    {
        Session window;
        QVERIFY(window.openMod());
        window.windowActions().filter->setText(u"docs"_s);
        QVERIFY(window.open(u"a&b.bsa"_s, *packBytes(u"morrowind"_s, {})));
        QCOMPARE(window.windowActions().filter->text(), u"");
        window.windowActions().closeTab->trigger();
        QCOMPARE(window.windowActions().filter->text(), u"docs");
        window.windowActions().closeTab->trigger();
        QVERIFY(!window.windowActions().extractAll->isEnabled());

        const auto *recent = visibleChild<ChoiceList>(window);
        QCOMPARE(recent->count(), 2);
        QCOMPARE(recent->item(0)->text(), u"a&b.bsa");
    }

    void droppedFilesOpenAndDroppedFoldersBeginTheWizard()
    {
        Session window;
        writeFolder(window.file(u"mod"_s), {{u"a.bsa"_s, *packBytes(u"morrowind"_s, modContent())}});
        QVERIFY(dropFiles(window, {window.file(u"mod/a.bsa"_s), window.file(u"mod"_s)}));
        QVERIFY(visibleChild<BuildWizard>(window));
        QTRY_VERIFY(window.tab());
    }

    void aForeignFileGetsAMessageAndNoTab()
    {
        Session window;
        writeFile(window.file(u"<b>x.bsa"_s), "just some words");
        window.openPaths({window.file(u"<b>x.bsa"_s)});
        QTRY_VERIFY(window.message().contains(u"<b>x.bsa: the file is damaged or not an archive"));
        QVERIFY(!window.tab());
    }

    void aTruncatedArchiveOpensWithAMessageAndFailsVerification()
    {
        Session window;
        QVERIFY(window.open(u"cut.bsa"_s, packBytes(u"morrowind"_s, modContent())->chopped(1)));
        QVERIFY(window.message().contains(u"lacks the data of 1 file"));
        window.windowActions().verify->trigger();
        QTRY_VERIFY(visibleText(*visibleChild<VerifyDialog>(window)).contains(u"3 files checked, 1 damaged"));
        QVERIFY(visibleText(*visibleChild<VerifyDialog>(window)).contains(u"meshes/iron.nif"));
    }

    void extractingAsksAboutEachConflict()
    {
        Session window;
        QVERIFY(window.openMod());
        window.click(u"docs"_s);
        QVERIFY(window.extractInto(window.windowActions().extract, u"out"_s));
        QTRY_VERIFY(window.message().startsWith(u"Extracted 2 files"));

        writeFolder(window.file(u"out"_s),
                    {{u"docs/a.txt"_s, "mine"}, {u"docs/b.txt"_s, "mine"}, {u"meshes/iron.nif"_s, "mine"}});
        QVERIFY(window.extractInto(window.windowActions().extractAll, u"out"_s));
        QTRY_VERIFY(visibleChild<ConflictDialog>(window));
        const QMap<QString, QString> answers{
            {u"a.txt"_s, u"Overwrite"_s}, {u"b.txt"_s, u"Skip"_s}, {u"iron.nif"_s, u"Keep Both"_s}};
        while (const auto *dialog = visibleChild<ConflictDialog>(window))
            QVERIFY(clickButton(*dialog, answers.value(visibleText(*dialog).section(u'"', 1, 1), u"?"_s)));
        QTRY_VERIFY(window.message().endsWith(u"1 file skipped."));
        QCOMPARE(readFolder(window.file(u"out"_s)),
                 (Files{{u"docs/a.txt"_s, "First words"},
                        {u"docs/b.txt"_s, "mine"},
                        {u"meshes/iron.nif"_s, "mine"},
                        {u"meshes/iron~2.nif"_s, noise(500)}}));
    }

    void copiedSoundsAreWavUnlessTheUserPrefersRaw()
    {
        Session window;
        QVERIFY(window.open(u"bank.snd"_s, *packBytes(u"daggerfall"_s, {{u"12"_s, "\x80\x90"}}, {.numbered = true})));
        window.click(u"12"_s);
        QTest::keyClick(window.tab()->view(), Qt::Key_C, Qt::ControlModifier);
        QTRY_VERIFY(clipboardFiles().value(0).endsWith(u"/12.wav"));
        QCOMPARE(readFile(clipboardFiles().first()).size(), 46);

        window.windowActions().soundsAsWav->trigger();
        window.windowActions().copy->trigger();
        QTRY_VERIFY(clipboardFiles().value(0).endsWith(u"/12"));
        QCOMPARE(readFile(clipboardFiles().first()), "\x80\x90");
    }

    void aSoundIsExportedAsWav()
    {
        Session window;
        QVERIFY(window.open(u"bank.snd"_s, *packBytes(u"daggerfall"_s, {{u"12"_s, "\x80\x90"}}, {.numbered = true})));
        window.click(u"12"_s);
        QVERIFY(clickButton(window, u"Export as WAV"_s));
        QVERIFY(window.chooseInFileDialog(u"beep"_s));
        QTRY_VERIFY(window.message().startsWith(u"Exported"));
        QCOMPARE(readFile(window.file(u"beep.wav"_s)).mid(36), "data\2\0\0\0\x80\x90"_ba);
    }

    void anotherCodePageRereadsTheNames()
    {
        Session window;
        const CodePage cyrillic = *CodePage::fromName(u"1251"_s);
        QVERIFY(window.open(u"ru.bsa"_s, *packBytes(u"morrowind"_s, {{u"меч"_s, "x"}}, {.codePage = cyrillic})));
        QCOMPARE(window.model().index(0, 0).data().toString(), u"ìå÷");
        window.windowActions().codePages->actions().at(CodePage::all().indexOf(cyrillic))->trigger();
        QTRY_COMPARE(window.model().index(0, 0).data().toString(), u"меч");
    }

    void aListNamesTheEntriesOfAnMpq()
    {
        Session window;
        QVERIFY(window.open(
            u"a.mpq"_s,
            *packBytes(u"diablo"_s, {{u"secret/plan.txt"_s, "words"}}, {.extras = {{u"listfile"_s, false}}})));
        QVERIFY(window.shows(u"1 without a name"_s));
        writeFile(window.file(u"names.txt"_s), "secret\\plan.txt\r\n");
        window.windowActions().loadNames->trigger();
        QVERIFY(window.chooseInFileDialog(u"names.txt"_s));
        QTRY_VERIFY(window.model().indexOfPath(u"secret/plan.txt"_s).isValid());
    }

    void theDarkPaletteComesAndGoes()
    {
        const Session window;
        const QColor usual = QApplication::palette().window().color();
        window.windowActions().schemes->actions().last()->trigger();
        QCOMPARE_LT(QApplication::palette().window().color().lightness(), 80);
        window.windowActions().schemes->actions().first()->trigger();
        QCOMPARE(QApplication::palette().window().color(), usual);
    }
};

COFFER_TEST(MainWindowTest)

} // namespace coffer

#include "mainwindow_test.moc"
