#include "core/formats/registry.h"
#include "tests/support/session.h"
#include "widgets/compare/comparetab.h"
#include "widgets/gameview/gamefolderdialog.h"
#include "widgets/gameview/gameviewtab.h"
#include "widgets/previews/previewpane.h"
#include "widgets/search/searchform.h"
#include "widgets/search/searchtab.h"
#include "widgets/window/startpage.h"

#include <QClipboard>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QSettings>

namespace coffer {

using namespace testing;

/// What the window lends to its tools, and the ways from one tab to another.
class ToolsTest : public QObject
{
    Q_OBJECT

    static QAbstractItemView *listOf(const ToolTab &tool) { return qobject_cast<QAbstractItemView *>(tool.fileView()); }

    /// Null unless there is one hit, which is then selected.
    static SearchTab *searchFor(const Session &window, const QString &name, const QString &folder = {})
    {
        window.windowActions().search->trigger();
        auto *tool = visibleChild<SearchTab>(window);
        if (!folder.isEmpty())
            tool->setFolder(folder);
        QWidget *text = tool->findChild<SearchForm *>()->focusProxy();
        QTest::keyClicks(text, name);
        QTest::keyClick(text, Qt::Key_Return);
        QAbstractItemView *list = listOf(*tool);
        if (!QTest::qWaitFor([&] { return !tool->isRunning() && list->model()->rowCount() == 1; }))
            return nullptr;
        list->setCurrentIndex(list->model()->index(0, 0));
        return tool;
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void aHitLeadsToItsEntryEvenBehindAFilter()
    {
        Session window;
        QVERIFY(window.openMod());
        window.windowActions().filter->setText(u"*.txt"_s);
        const SearchTab *tool = searchFor(window, u"iron"_s);
        QVERIFY(tool);
        QTest::keyClick(listOf(*tool), Qt::Key_Return);
        QTRY_VERIFY(window.tab());
        QCOMPARE(window.tab()->selectedPaths(), QStringList{u"meshes/iron.nif"_s});
        QCOMPARE(window.windowActions().filter->text(), QString());
    }

    void aHitInAClosedArchiveOpensIt()
    {
        const Session window;
        writeFile(window.file(u"mods/mod.bsa"_s), *packBytes(u"oblivion"_s, modContent()));
        const SearchTab *tool = searchFor(window, u"b.txt"_s, window.file(u"mods"_s));
        QVERIFY(tool);
        QTest::keyClick(listOf(*tool), Qt::Key_Return);
        QTRY_VERIFY(window.tab());
        QCOMPARE(window.tab()->selectedPaths(), QStringList{u"docs/b.txt"_s});
        QVERIFY(window.tab()->document().checkEditable());
    }

    void editingAHitHappensInItsArchive()
    {
        Session window;
        QVERIFY(window.openMod());
        const SearchTab *tool = searchFor(window, u"a.txt"_s);
        QVERIFY(tool);
        Q_EMIT tool->findChild<PreviewPane *>()->textEditRequested({});
        QTRY_VERIFY(window.tab() && !window.tab()->preview()->isVisible());
        QTRY_VERIFY(window.shows(u"First words"_s));
    }

    void filesLeaveAToolAsTheyLeaveAnArchive()
    {
        Session window;
        QVERIFY(window.openMod());
        const SearchTab *tool = searchFor(window, u"a.txt"_s);
        QVERIFY(tool);
        const WindowActions &actions = window.windowActions();
        const Files expected{{u"docs/a.txt"_s, "First words"}};

        actions.copyPaths->trigger();
        QCOMPARE(QGuiApplication::clipboard()->text(), u"docs/a.txt");
        QVERIFY(window.extractInto(actions.extract, u"out"_s));
        QTRY_COMPARE(readFolder(window.file(u"out"_s)), expected);
        actions.exportZip->trigger();
        QVERIFY(window.chooseInFileDialog(u"out.zip"_s));
        QTRY_COMPARE(window.contentOnDisk(u"out.zip"_s), expected);

        Q_EMIT tool->fileView()->customContextMenuRequested({5, 5});
        const auto *menu = visibleChild<QMenu>(*tool);
        QVERIFY(menu);
        QCOMPARE(menu->actions().count(actions.copy), 1);
        QVERIFY(menu->actions().contains(actions.extract));
        QVERIFY(!menu->actions().contains(actions.remove));
    }

    void anInstalledGameOpensFromTheStartPage()
    {
        const Session window;
        writeFolder(window.file(u"Data Files"_s), {{u"meshes/a.nif"_s, "mesh"}});
        auto *page = window.findChild<StartPage *>();
        Q_EMIT page->gameChosen({u"morrowind"_s, u"Morrowind"_s, window.file(u"Data Files"_s)});
        const auto *tool = visibleChild<GameViewTab>(window);
        QVERIFY(tool);
        QTRY_VERIFY(!tool->isBusy());
        window.windowActions().selectAll->trigger();
        QCOMPARE(tool->selectedItems().size(), 1);

        writeFile(window.file(u"Data Files/meshes/b.nif"_s), "another");
        window.windowActions().reload->trigger();
        QTRY_VERIFY(!tool->isBusy());
        window.windowActions().selectAll->trigger();
        QCOMPARE(tool->selectedItems().size(), 2);
    }

    void theMenuOpensEachTool()
    {
        Session window;
        QVERIFY(window.openMod());
        window.windowActions().compare->trigger();
        const auto *tool = visibleChild<CompareTab>(window);
        QVERIFY(tool);
        QCOMPARE(visibleChild<QLineEdit>(*tool)->text(), window.file(u"mod.bsa"_s));
        QVERIFY(!window.windowActions().extractAll->isEnabled());
        window.windowActions().gameView->trigger();
        QVERIFY(visibleChild<GameFolderDialog>(window));
    }

    void anArchiveInAnArchiveOpensInATab()
    {
        Session window;
        const Files outer{{u"maps/inner.bsa"_s, *packBytes(u"morrowind"_s, modContent())}};
        QVERIFY(window.open(u"outer.bsa"_s, *packBytes(u"oblivion"_s, outer)));
        const ArchiveTab *first = window.tab();
        window.click(u"maps/inner.bsa"_s);
        window.press(Qt::Key_Return);
        QTRY_VERIFY(window.tab() != first);
        QCOMPARE(window.content(), modContent());
        QVERIFY(!window.tab()->document().checkEditable());
    }

    void aLinkOpensTheNeighbourOrSaysWhatIsMissing()
    {
        Session window;
        QVERIFY(window.openMod());
        const QString neighbour = window.file(u"other.bsa"_s);
        writeFile(neighbour, *packBytes(u"morrowind"_s, {{u"wall.rmb"_s, "block"}}));
        Q_EMIT window.tab()->preview()->linkActivated(neighbour, u"WALL.RMB"_s);
        QTRY_COMPARE(window.tab()->selectedPaths(), QStringList{u"wall.rmb"_s});
        Q_EMIT window.tab()->preview()->linkActivated(neighbour, u"GONE.RMB"_s);
        QVERIFY(window.message().contains(u"GONE.RMB"));
    }

    void thumbnailsAreOneTabsChoice()
    {
        Session window;
        QVERIFY(window.openMod());
        window.windowActions().showThumbnails->trigger();
        QCOMPARE(window.tab()->viewMode(), ArchiveTab::ViewMode::Thumbnails);
        QVERIFY(window.open(u"other.bsa"_s, *packBytes(u"morrowind"_s, modContent())));
        QCOMPARE(window.tab()->viewMode(), ArchiveTab::ViewMode::Tree);
        QVERIFY(window.windowActions().showTree->isChecked());
        window.windowActions().closeTab->trigger();
        QVERIFY(window.windowActions().showThumbnails->isChecked());
    }
};

COFFER_TEST(ToolsTest)

} // namespace coffer

#include "tools_test.moc"
