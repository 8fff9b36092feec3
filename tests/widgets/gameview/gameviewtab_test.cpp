#include "core/formats/mpq/mpqwriter.h"
#include "tests/core/jobs/gameview/datafolder.h"
#include "tests/support/widgetdriving.h"
#include "widgets/common/findingsview.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/messagebar.h"
#include "widgets/gameview/copiespane.h"
#include "widgets/gameview/gamefilesview.h"
#include "widgets/gameview/gameviewbar.h"
#include "widgets/gameview/gameviewtab.h"
#include "widgets/gameview/loadorderpanel.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/previewpane.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QHeaderView>
#include <QMimeData>
#include <QTreeWidget>

using namespace coffer;
using namespace coffer::testing;

namespace {

/// A shown tab, whose models are checked all the while.
class GameViewWindow : public QWidget
{
public:
    explicit GameViewWindow(const DataFolder &folder)
        : tab(new GameViewTab(folder.request, jobs, messages, this))
    {
        new QAbstractItemModelTester(files(), this);
        new QAbstractItemModelTester(order(), this);
        stackWidgets(this, {messages, tab, jobs}, tab);
        resize(1200, 760);
        show();
    }

    bool settle() const
    {
        return QTest::qWaitFor([this] { return !tab->isBusy(); });
    }

    GameFilesModel *files() const { return findChild<GameFilesModel *>(); }
    LoadOrderModel *order() const { return findChild<LoadOrderModel *>(); }
    QTreeView *orderView() const { return findChild<LoadOrderPanel *>()->findChild<QTreeView *>(); }
    QTreeWidget *copies() const { return findChild<CopiesPane *>()->findChild<QTreeWidget *>(u"copies"_s); }
    QComboBox *choice(int index) const { return findChild<GameViewBar *>()->findChildren<QComboBox *>().at(index); }

    QString cell(const QString &path, GameColumn column) const
    {
        return settle() ? files()->indexOfPath(path).siblingAtColumn(int(column)).data().toString() : QString();
    }

    QString namesIn(const QString &folder) const
    {
        QStringList names;
        const QModelIndex parent = settle() ? files()->indexOfPath(folder) : QModelIndex();
        for (int row = 0; row < files()->rowCount(parent); ++row)
            names << files()->index(row, 0, parent).data().toString();
        return names.join(u' ');
    }

    static void click(const QTreeView *view, const QModelIndex &index, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers, view->visualRect(index).center());
    }

    void clickFile(const QString &path) const { click(findChild<GameFilesView *>(), files()->indexOfPath(path)); }

    /// The content of the previews that are visible, from left to right.
    QByteArrayList previewed() const
    {
        QByteArrayList contents;
        JobContext context;
        QList<PreviewPane *> panes = findChildren<PreviewPane *>();
        QCoreApplication::processEvents();
        std::ranges::sort(panes, {}, [this](const QWidget *pane) { return pane->mapTo(this, QPoint()).x(); });
        for (const PreviewPane *pane : std::as_const(panes)) {
            if (pane->isVisible() && pane->shownItem())
                contents << *pane->shownItem()->source.read({}, context);
        }
        return contents;
    }

    JobMonitor *jobs = new JobMonitor;
    MessageBar *messages = new MessageBar;
    GameViewTab *tab;
};

} // namespace

class GameViewTabTest : public QObject
{
    Q_OBJECT

    const QString m_rival = u"meshes/a.txt"_s;
    std::optional<DataFolder> m_data;

private Q_SLOTS:
    void init()
    {
        m_data.emplace(u"skyrimse"_s);
        m_data->pack(u"A.bsa"_s, {{m_rival, "of A"}, {u"meshes/same.txt"_s, "same"}, {u"meshes/own.txt"_s, "A's own"}});
        m_data->pack(u"B.bsa"_s, {{m_rival, "of B"}, {u"meshes/same.txt"_s, "same"}});
        m_data->pack(u"C.bsa"_s, {{m_rival, "of C"}});
        m_data->pack(u"Off.bsa"_s, {{u"meshes/off.txt"_s, "off"}});
        for (const QString &plugin : {u"A.esp"_s, u"B.esp"_s, u"C.esp"_s})
            m_data->addPlugin(plugin);
        m_data->write(u"../Plugins.txt"_s, "*A.esp\n*B.esp\n*C.esp\n");
    }

    void eachFileTellsItsWinnerWhatItHidesAndWhy()
    {
        const GameViewWindow window(*m_data);
        QVERIFY(window.tab->isBusy());
        QCOMPARE(window.cell(m_rival, GameColumn::Winner), u"C.bsa");
        QCOMPARE(window.cell(m_rival, GameColumn::Hides), u"B.bsa and 1 more");
        QCOMPARE(window.cell(m_rival, GameColumn::Why), u"C.esp loads after B.esp");
        QCOMPARE(window.cell(u"meshes"_s, GameColumn::Hides), u"2 conflicts");
        QCOMPARE(window.tab->statusText(), u"3 archives, 6 files, 2 conflicts");
    }

    void theTreeIsFilteredAndSorted()
    {
        const GameViewWindow window(*m_data);
        QCOMPARE(window.namesIn(u"meshes"_s), u"a.txt own.txt same.txt");
        window.findChild<GameFilesView *>()->header()->setSortIndicator(int(GameColumn::Hides), Qt::DescendingOrder);
        QCOMPARE(window.namesIn(u"meshes"_s), u"a.txt same.txt own.txt");
        QTest::keyClick(window.choice(0), Qt::Key_Down);
        QCOMPARE(window.namesIn(u"meshes"_s), u"a.txt same.txt");
        window.tab->setFilterText(u"SAME"_s);
        QCOMPARE(window.namesIn(u"meshes"_s), u"same.txt");
        window.tab->setFilterText({});
        QTest::keyClick(window.choice(0), Qt::Key_Down);
        QCOMPARE(window.namesIn(u"meshes"_s), u"a.txt");
        QVERIFY(window.tab->statusText().endsWith(u"1 shown"));
    }

    void oneArchivesFilesCanBeSeenAlone()
    {
        const GameViewWindow window(*m_data);
        QVERIFY(window.settle());
        GameViewWindow::click(window.orderView(), window.order()->index(4, 0));
        QVERIFY(clickButton(window, u"Show only"_s));
        QCOMPARE(window.namesIn(u"meshes"_s), u"off.txt");
        QCOMPARE(window.files()->indexOfPath(u"meshes/off.txt"_s).data(PathTreeModel::BadgeRole), u"not loaded"_s);
    }

    void anyTwoCopiesArePreviewedSideBySide()
    {
        const GameViewWindow window(*m_data);
        QVERIFY(window.settle());
        window.clickFile(m_rival);
        QCOMPARE(window.previewed(), (QByteArrayList{"of C", "of B"}));
        QTRY_COMPARE(window.copies()->topLevelItem(1)->text(CopiesPane::ContentColumn), u"differs");
        GameViewWindow::click(window.copies(), window.copies()->model()->index(2, 0));
        QCOMPARE(window.previewed(), (QByteArrayList{"of C", "of A"}));
        GameViewWindow::click(window.copies(), window.copies()->model()->index(1, 0), Qt::ControlModifier);
        QCOMPARE(window.previewed(), (QByteArrayList{"of B", "of A"}));

        window.clickFile(u"meshes/same.txt"_s);
        QTRY_COMPARE(window.copies()->topLevelItem(1)->text(CopiesPane::ContentColumn), u"same");
        window.clickFile(u"meshes/own.txt"_s);
        QCOMPARE(window.previewed(), QByteArrayList{"A's own"});
    }

    void reorderingChangesTheWinnerAndNotTheDisk()
    {
        const Files before = readFolder(m_data->path(u".."_s));
        const GameViewWindow window(*m_data);
        QVERIFY(window.settle());
        window.clickFile(m_rival);
        GameViewWindow::click(window.orderView(), window.order()->index(2, 0));
        QTest::keyClick(window.orderView(), Qt::Key_Up, Qt::ControlModifier);
        QCOMPARE(window.cell(m_rival, GameColumn::Winner), u"B.bsa");
        QCOMPARE(window.cell(m_rival, GameColumn::Why), u"you have arranged it so");
        QCOMPARE(window.previewed(), (QByteArrayList{"of B", "of C"}));
        QVERIFY(visibleText(window).contains(u"This is your order"));

        QTest::keyClick(window.orderView(), Qt::Key_Space);
        QCOMPARE(window.cell(m_rival, GameColumn::Winner), u"C.bsa");
        const std::unique_ptr<QMimeData> dragged(window.order()->mimeData({window.order()->index(3, 0)}));
        QVERIFY(window.order()->dropMimeData(dragged.get(), Qt::MoveAction, 0, 0, {}));
        QCOMPARE(window.cell(m_rival, GameColumn::Winner), u"A.bsa");

        QVERIFY(clickButton(window, u"Game's Order"_s));
        QCOMPARE(window.cell(m_rival, GameColumn::Why), u"C.esp loads after B.esp");
        QCOMPARE(window.orderView()->currentIndex().data(), u"B.bsa"_s);
        QCOMPARE(readFolder(m_data->path(u".."_s)), before);
    }

    void whatLeavesIsWhatTheGameGets()
    {
        const GameViewWindow window(*m_data);
        QVERIFY(window.settle());
        QVERIFY(!window.tab->hasSelection());
        window.clickFile(u"meshes"_s);
        GameViewWindow::click(window.findChild<GameFilesView *>(), window.files()->indexOfPath(m_rival),
                              Qt::ControlModifier);
        const std::vector<ExtractItem> items = window.tab->selectedItems();
        QCOMPARE(items.size(), 3U);
        JobContext context;
        QCOMPARE(items[0].path, m_rival);
        QCOMPARE(*items[0].source.read({}, context), "of C");
    }

    void draggingTakesTheWinnerOrOneCopy()
    {
        const GameViewWindow window(*m_data);
        QVERIFY(window.settle());
        QByteArrayList dragged;
        connect(window.tab, &ToolTab::dragRequested, this, [&](const std::vector<ExtractItem> &items) {
            JobContext context;
            dragged << items.at(0).path.toUtf8() + ' ' + *items.at(0).source.read({}, context);
        });
        const auto drag = [](const QTreeView *view, const QModelIndex &index) {
            const QPoint start = view->visualRect(index).center();
            QTest::mousePress(view->viewport(), Qt::LeftButton, {}, start);
            for (const int distance : {2, 30})
                QTest::mouseMove(view->viewport(), start + QPoint(distance, 0));
            QTest::mouseRelease(view->viewport(), Qt::LeftButton, {}, start);
        };
        drag(window.findChild<GameFilesView *>(), window.files()->indexOfPath(m_rival));
        drag(window.copies(), window.copies()->model()->index(2, 0));
        QCOMPARE(dragged, (QByteArrayList{"a.txt of C", "a.txt of A"}));
    }

    void aCopyLeadsToItsArchive()
    {
        const GameViewWindow window(*m_data);
        QVERIFY(window.settle());
        QString revealed;
        connect(window.tab, &ToolTab::revealRequested, this, [&](const ArchivePtr &archive, EntryIndex index) {
            revealed = archive->file().path() + u'|' + archive->entry(index).path;
        });
        window.clickFile(m_rival);
        QTest::keyClick(window.tab->fileView(), Qt::Key_Return);
        QCOMPARE(revealed, m_data->path(u"C.bsa"_s) + u'|' + m_rival);
    }

    void warningsAndErrorsAreTold()
    {
        m_data->write(u"B.bsa"_s, "damaged");
        m_data->pack(u"C.bsa"_s, {{u"meshes/x.dll"_s, "x"}});
        const GameViewWindow window(*m_data);
        QCOMPARE(window.cell(m_rival, GameColumn::Winner), u"A.bsa");
        QVERIFY(window.messages->text().contains(u"B.bsa"));
        QVERIFY(clickButton(window, u"3 Warnings"_s));
        const QString warnings = window.findChild<FindingsView *>()->toPlainText();
        QVERIFY(warnings.contains(u"not loaded") && warnings.contains(u"Off.bsa"));
        QVERIFY(warnings.contains(u"meshes/x.dll") && warnings.contains(u"C.bsa"));
    }

    void reloadingKeepsThePlace()
    {
        const GameViewWindow window(*m_data);
        QVERIFY(window.settle());
        window.clickFile(m_rival);
        m_data->write(m_rival, "loose");
        window.tab->reload();
        QCOMPARE(window.cell(m_rival, GameColumn::Why), u"loose files beat archives");
        QCOMPARE(window.previewed(), (QByteArrayList{"loose", "of C"}));
    }

    void aMissingFolderIsAnErrorAndTheTabLives()
    {
        m_data->request.dataFolder = m_data->path(u"gone"_s);
        const GameViewWindow window(*m_data);
        window.tab->setFilterText(u"a"_s);
        QVERIFY(window.settle());
        QVERIFY(window.messages->text().contains(u"there is no such folder"));
        QVERIFY(window.tab->selectedItems().empty());
    }

    void aTabCanBeClosedWhileItReads()
    {
        const GameViewWindow window(*m_data);
        delete window.tab;
        QTRY_VERIFY(!window.jobs->isBusy());
        QCOMPARE(window.messages->text(), u"");
    }

    void anMpqChainHasLanguagesAndDeletions()
    {
        const DataFolder data(u"wow"_s);
        data.pack(u"common.MPQ"_s, {{m_rival, "neutral"}, {u"(locale de-DE)/"_s + m_rival, "de"}, {u"gone"_s, "x"}});
        data.write(u"patch.MPQ"_s, *writeBytes(mpq::Writer({.deletions = {u"gone"_s}}), {}));
        const GameViewWindow window(data);
        QVERIFY(window.settle());
        window.clickFile(u"gone"_s);
        QCOMPARE(window.files()->indexOfPath(u"gone"_s).data(PathTreeModel::BadgeRole), u"deleted"_s);
        QVERIFY(!window.tab->hasSelection());
        QCOMPARE(window.previewed(), QByteArrayList{"x"});

        window.clickFile(m_rival);
        QTest::keyClick(window.choice(1), Qt::Key_Down);
        QVERIFY(window.settle());
        QCOMPARE(window.previewed(), (QByteArrayList{"de", "neutral"}));
    }
};

COFFER_TEST(GameViewTabTest)
#include "gameviewtab_test.moc"
