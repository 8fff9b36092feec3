#include "tests/support/session.h"
#include "widgets/browser/entryview.h"
#include "widgets/editing/namedialog.h"
#include "widgets/editing/optionsdialog.h"
#include "widgets/transfer/dragout.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QScrollBar>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>

namespace coffer {

using namespace testing;

namespace {

QLineEdit *nameBox(const Session &window)
{
    return visibleChild<NameDialog>(window)->findChild<QLineEdit *>();
}

} // namespace

class ArrangingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void droppedFilesAndFoldersAreAddedMarkedAndUndone()
    {
        Session window;
        QVERIFY(window.openMod());
        const QAbstractItemModelTester tester(window.tab()->view()->model());
        writeFolder(window.file(u"in"_s), {{u"a.txt"_s, "Other words"}, {u"more/c.txt"_s, "Third words"}});
        QVERIFY(window.dropFilesOn(u"docs/b.txt"_s, {u"in/a.txt"_s, u"in/more"_s}));
        QTRY_COMPARE(window.badgeOf(u"docs/more/c.txt"_s), u"added");
        QCOMPARE(window.badgeOf(u"docs/a.txt"_s), u"replaced");
        QCOMPARE(window.badgeOf(u"docs"_s), u"changed");
        QCOMPARE(window.badgeOf(u"meshes"_s), u"");
        QCOMPARE(window.message(), u"Added 1 file and replaced 1.");
        QCOMPARE(window.windowTitle(), u"mod.bsa* — Coffer");
        QCOMPARE(window.findChild<QTabWidget *>()->tabText(0), u"mod.bsa*");
        window.click(u"docs/a.txt"_s);
        QTRY_VERIFY(window.shows(u"Other words"_s));

        window.press(Qt::Key_Z, Qt::ControlModifier);
        QTRY_COMPARE(window.content(), modContent());
        QTRY_VERIFY(window.shows(u"First words"_s));
        QCOMPARE(window.windowTitle(), u"mod.bsa — Coffer");
        window.press(Qt::Key_Y, Qt::ControlModifier);
        QTRY_COMPARE(window.content().value(u"docs/more/c.txt"_s), "Third words");
    }

    void filesArriveByPasteAndByDialog()
    {
        Session window;
        QVERIFY(window.openMod());
        window.click(u"docs/a.txt"_s);
        window.press(Qt::Key_C, Qt::ControlModifier);
        QTRY_VERIFY(QGuiApplication::clipboard()->mimeData() && QGuiApplication::clipboard()->mimeData()->hasUrls());
        window.click(u"meshes"_s);
        window.press(Qt::Key_V, Qt::ControlModifier);
        QTRY_COMPARE(window.content().value(u"meshes/a.txt"_s), "First words");

        writeFile(window.file(u"gold.nif"_s), "gold");
        window.windowActions().addFiles->trigger();
        QVERIFY(window.chooseInFileDialog(u"gold.nif"_s));
        QTRY_COMPARE(window.content().value(u"meshes/gold.nif"_s), "gold");
        window.click(u"meshes/iron.nif"_s);
        window.windowActions().replace->trigger();
        QVERIFY(window.chooseInFileDialog(u"gold.nif"_s));
        QTRY_COMPARE(window.content().value(u"meshes/iron.nif"_s), "gold");
    }

    void anArchiveDroppedOnTheTreeIsOpenedOrAddedAsTheUserSays()
    {
        Session window;
        QVERIFY(window.openMod());
        writeFile(window.file(u"other.bsa"_s), *packBytes(u"morrowind"_s, {}));
        QVERIFY(window.dropFilesOn(u"docs"_s, {u"other.bsa"_s}));
        QVERIFY(window.answer(u"other.bsa"_s, u"Add"_s));
        QTRY_VERIFY(window.lists(u"docs/other.bsa"_s));
        QVERIFY(window.dropFilesOn(u"docs"_s, {u"other.bsa"_s}));
        QVERIFY(window.answer(u"other.bsa"_s, u"Open"_s));
        QTRY_COMPARE(window.windowTitle(), u"other.bsa — Coffer");
    }

    void aNameThatTheFormatCannotHoldIsRefusedAsItIsTypedOrDropped()
    {
        Session window;
        QVERIFY(window.openMod());
        window.click(u"docs/a.txt"_s);
        window.press(Qt::Key_F2);
        QCOMPARE(nameBox(window)->selectedText(), u"a");
        nameBox(window)->setText(u"меч.txt"_s);
        QTRY_VERIFY(window.shows(u"1252"_s));
        nameBox(window)->setText(u"B.txt"_s);
        QTest::keyClick(nameBox(window), Qt::Key_Return);
        QTRY_VERIFY(window.shows(u"docs/b.txt"_s));
        QVERIFY(!window.tab()->document().isModified());

        nameBox(window)->setText(u"c.txt"_s);
        QTest::keyClick(nameBox(window), Qt::Key_Return);
        QTRY_COMPARE(window.badgeOf(u"docs/c.txt"_s), u"renamed");
        QCOMPARE(window.tab()->selectedPaths(), QStringList{u"docs/c.txt"_s});

        writeFile(window.file(u"меч.txt"_s), "x");
        QVERIFY(window.dropFilesOn(u"docs"_s, {u"меч.txt"_s}));
        QTRY_VERIFY(window.message().contains(u"1252"));
        QCOMPARE(window.content().size(), 3);
    }

    void entriesMoveIntoANewFolderButNotIntoThemselves()
    {
        Session window;
        QVERIFY(window.openMod());
        window.windowActions().newFolder->trigger();
        QTest::keyClicks(nameBox(window), u"books"_s);
        QTest::keyClick(nameBox(window), Qt::Key_Return);
        QTRY_VERIFY(window.lists(u"books"_s));

        window.click(u"docs"_s);
        QVERIFY(!window.dropSelectionOn(u"docs/a.txt"_s, window.tab()));
        QVERIFY(window.dropSelectionOn(u"books"_s, window.tab()));
        QTRY_COMPARE(window.content().value(u"books/docs/b.txt"_s), "Second words");
        QVERIFY(!window.lists(u"docs"_s));
        QVERIFY(window.tab()->view()->isExpanded(window.model().indexOfPath(u"books/docs"_s)));
    }

    void entriesAreCopiedToATabOfAnotherFormat()
    {
        Session window;
        QVERIFY(window.openMod());
        ArchiveTab *origin = window.tab();
        window.click(u"docs/b.txt"_s);
        QVERIFY(window.open(u"old.bsa"_s, *packBytes(u"morrowind"_s, {{u"books/x"_s, "1"}})));
        QVERIFY(window.dropSelectionOn(u"books"_s, origin));
        QTRY_VERIFY(window.lists(u"books/b.txt"_s));

        EntryMimeData dragged;
        dragged.setOrigin(origin);
        QTabBar *bar = window.findChild<QTabWidget *>()->tabBar();
        QVERIFY(dropData(*bar, dragged, bar->tabRect(1).center()));
        QTRY_VERIFY(window.lists(u"docs/b.txt"_s));
        QVERIFY(window.save());
        QCOMPARE(window.contentOnDisk(u"old.bsa"_s),
                 (Files{{u"books/x"_s, "1"}, {u"books/b.txt"_s, "Second words"}, {u"docs/b.txt"_s, "Second words"}}));
        QVERIFY(!origin->document().isModified());
    }

    void deletingKeepsTheUsersPlace()
    {
        Files files = modContent();
        for (int n = 0; n < 200; ++n)
            files.insert(u"many/%1.txt"_s.arg(n), "x");
        Session window;
        QVERIFY(window.open(u"big.bsa"_s, *packBytes(u"morrowind"_s, files)));
        EntryView *view = window.tab()->view();
        view->scrollTo(window.model().indexOfPath(u"many/100.txt"_s), QAbstractItemView::PositionAtCenter);
        const int scrolled = view->verticalScrollBar()->value();
        QVERIFY(scrolled > 0);
        QVERIFY(window.remove(u"many/100.txt"_s));
        QCOMPARE(view->verticalScrollBar()->value(), scrolled);
        QCOMPARE(window.tab()->selectedPaths(), QStringList{u"many/101.txt"_s});
        QVERIFY(!view->isExpanded(window.model().indexOfPath(u"docs"_s)));
        QCOMPARE(window.badgeOf(u"many"_s), u"changed");
        QVERIFY(window.shows(u"1 deleted"_s));
    }

    void deletingAFolderSparesWhatTheFilterHides()
    {
        Session window;
        QVERIFY(window.openMod());
        window.windowActions().filter->setText(u"a.txt"_s);
        QVERIFY(window.remove(u"docs"_s));
        QCOMPARE(window.windowActions().filter->text(), u"a.txt");
        QCOMPARE(window.content().keys(), (QStringList{u"docs/b.txt"_s, u"meshes/iron.nif"_s}));
    }

    void theCompressionOfAFolderIsChosen()
    {
        Session window;
        const Files files{{u"docs/a.txt"_s, prose(5000)}, {u"docs/b.txt"_s, prose(6000)}};
        QVERIFY(window.open(u"mod.bsa"_s, *packBytes(u"oblivion"_s, files, {.compression = Compression::None})));
        window.click(u"docs"_s);
        window.windowActions().entryOptions->trigger();
        auto *compression = window.findChild<QComboBox *>(u"compression"_s);
        compression->setCurrentIndex(compression->findData(u"zlib"_s));
        QVERIFY(clickButton(window, u"OK"_s));
        QTRY_COMPARE(window.badgeOf(u"docs/b.txt"_s), u"options");
        QVERIFY(window.save());
        QCOMPARE(window.contentOnDisk(), files);
        QCOMPARE_LT(readFile(window.file(u"mod.bsa"_s)).size(), 6000);
    }

    void aRecordGetsAnotherIdAndPosition()
    {
        Session window;
        QVERIFY(
            window.open(u"a.snd"_s, *packBytes(u"daggerfall"_s, {{u"1"_s, "a"}, {u"2"_s, "b"}}, {.numbered = true})));
        QVERIFY(!window.windowActions().newFolder->isEnabled());
        window.click(u"2"_s);
        window.windowActions().entryOptions->trigger();
        window.findChild<QDoubleSpinBox *>(u"id"_s)->setValue(70);
        window.findChild<QDoubleSpinBox *>(u"position"_s)->setValue(0);
        QVERIFY(clickButton(window, u"OK"_s));
        QVERIFY(window.save());
        QCOMPARE(pathsOf(*window.tab()->savedArchive()), (QStringList{u"70"_s, u"1"_s}));
    }
};

COFFER_TEST(ArrangingTest)

} // namespace coffer

#include "arranging_test.moc"
