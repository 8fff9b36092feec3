// Drives the real window as a user would, and prints the longest time in milliseconds for which it did not answer.
//
//   SCENE ARCHIVE [FOLDER]    the scenes are listed in main()
//   open-game FOLDER, use-game FOLDER

#include "core/base/tr.h"
#include "core/io/platform.h"
#include "core/models/gameview/loadordermodel.h"
#include "widgets/browser/archivetab.h"
#include "widgets/browser/entryview.h"
#include "widgets/browser/thumbnails/thumbnailview.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/pathedit.h"
#include "widgets/gameview/gameviewbar.h"
#include "widgets/gameview/gameviewtab.h"
#include "widgets/launch/carryout.h"
#include "widgets/previews/previewpane.h"
#include "widgets/transfer/extractdialog.h"
#include "widgets/window/mainwindow.h"
#include "widgets/window/workspace.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QHeaderView>
#include <QLineEdit>
#include <QTest>
#include <QTimer>

#include <iostream>

using namespace coffer;
using namespace std::chrono_literals;

namespace {

constexpr auto keyRepeat = 33ms;

/// The gaps between the beats of a fast timer are the times in which the GUI thread was busy.
class StallMeter
{
public:
    StallMeter()
    {
        m_timer.setTimerType(Qt::PreciseTimer);
        m_timer.callOnTimeout([this] { m_longest = std::max(m_longest, m_sinceBeat.restart()); });
        m_sinceBeat.start();
        m_timer.start(1ms);
    }

    qint64 longest() const { return m_longest; }

private:
    QTimer m_timer;
    QElapsedTimer m_sinceBeat;
    qint64 m_longest = 0;
};

/// Notices when a list of entries has been painted.
class PaintWatcher : public QObject
{
public:
    bool hasPainted() const { return m_hasPainted; }

    bool eventFilter(QObject *watched, QEvent *event) override
    {
        m_hasPainted = m_hasPainted || (event->type() == QEvent::Paint && qobject_cast<EntryView *>(watched->parent()));
        return false;
    }

private:
    bool m_hasPainted = false;
};

void letRun(std::chrono::milliseconds time)
{
    QEventLoop loop;
    QTimer::singleShot(time, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

void runUntil(const std::function<bool()> &isDone)
{
    while (!isDone())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void waitForJobs(const MainWindow &window)
{
    do {
        letRun(100ms);
    } while (window.findChild<JobMonitor *>()->isBusy());
}

void filterAndSort(MainWindow &window)
{
    const WindowActions &actions = window.windowActions();
    for (QAction *mode : {actions.showTree, actions.showFlat}) {
        mode->trigger();
        letRun(100ms);
        for (const QString &text : {u"steelhelmet_12"_s, u"*glass*.dds"_s}) {
            for (const QChar character : text) {
                QTest::keyClick(actions.filter, character.toLatin1());
                letRun(100ms);
            }
            actions.filter->clear();
            letRun(100ms);
        }
        for (int column = ArchiveModel::ColumnCount - 1; column >= 0; --column) {
            for (const Qt::SortOrder order : {Qt::DescendingOrder, Qt::AscendingOrder}) {
                window.findChild<EntryView *>()->header()->setSortIndicator(column, order);
                letRun(100ms);
            }
        }
    }
}

void holdDown(MainWindow &window)
{
    const auto *tab = window.findChild<ArchiveTab *>();
    tab->view()->selectFirstFile();
    for (size_t step = 1; step < tab->archive()->entries().size(); ++step) {
        QTest::keyClick(tab->view(), Qt::Key_Down);
        // A pause now and then lets a texture arrive, which is work for the GUI thread too.
        letRun(step % 20 == 0 ? 500ms : keyRepeat);
    }
    runUntil([&] { return !tab->preview()->isLoading(); });
    letRun(100ms);
}

void extractAll(MainWindow &window)
{
    window.windowActions().extractAll->trigger();
    letRun(100ms);
    auto *dialog = window.findChild<ExtractDialog *>();
    dialog->findChild<PathEdit *>()->setPath(QCoreApplication::arguments().value(3));
    dialog->accept();
    waitForJobs(window);
}

void pageThroughThumbnails(MainWindow &window)
{
    window.windowActions().showFlat->trigger();
    window.windowActions().showThumbnails->trigger();
    letRun(500ms);
    ThumbnailView *grid = window.findChild<ArchiveTab *>()->grid();
    for (int page = 1; page <= 200; ++page) {
        const Qt::Key turn = page < 100 ? Qt::Key_PageDown : Qt::Key_PageUp;
        QTest::keyClick(grid, page == 100 ? Qt::Key_End : turn);
        letRun(page % 20 == 0 ? 500ms : keyRepeat);
    }
}

void waitFor(const GameViewTab &tab)
{
    runUntil([&] { return !tab.isBusy(); });
    QCoreApplication::processEvents();
}

GameViewTab *openGame(const MainWindow &window, const QString &folder)
{
    auto *workspace = window.findChild<Workspace *>();
    auto *tab = new GameViewTab({u"morrowind"_s, folder}, workspace->services().jobs, workspace->services().messages);
    workspace->showTool(tab);
    waitFor(*tab);
    return tab;
}

void useGame(const MainWindow &window, const QString &folder)
{
    GameViewTab *tab = openGame(window, folder);
    for (const auto scope : {GameQuery::Scope::Conflicts, GameQuery::Scope::Differing}) {
        tab->findChild<GameViewBar *>()->setScope(scope);
        waitFor(*tab);
        tab->findChild<LoadOrderModel *>()->move(1, 50);
        waitFor(*tab);
        for (const QString &text : {u"helmet"_s, u"*glass*.dds"_s, QString()}) {
            tab->setFilterText(text);
            waitFor(*tab);
        }
    }
}

std::unique_ptr<MainWindow> windowShowing(const QString &path)
{
    PaintWatcher watcher;
    QCoreApplication::instance()->installEventFilter(&watcher);
    std::unique_ptr<MainWindow> window = launch(LaunchRequest::fromArguments(LaunchRequest::Action::Open, {path}));
    runUntil([&] { return watcher.hasPainted(); });
    return window;
}

} // namespace

int main(int argc, char **argv)
{
    const QHash<QString, void (*)(MainWindow &)> scenes{
        {u"filter-and-sort"_s, filterAndSort},
        {u"hold-down"_s, holdDown},
        {u"extract"_s, extractAll},
        {u"thumbnails"_s, pageThroughThumbnails},
        {u"use-game"_s, [](MainWindow &window) { useGame(window, QCoreApplication::arguments().value(2)); }},
    };

    tuneAllocator();
    const QApplication application(argc, argv);
    const QString scene = QCoreApplication::arguments().value(1);
    const QString path = QCoreApplication::arguments().value(2);
    const std::unique_ptr<MainWindow> window = scene.endsWith(u"-game") ? launch({}) : windowShowing(path);
    if (scene == u"open-game")
        std::cout << openGame(*window, path)->statusText().toStdString() << '\n' << std::flush;
    // The time of the opening scenes is that of the whole process.
    if (!scenes.contains(scene))
        std::_Exit(0);

    letRun(300ms);
    const StallMeter meter;
    scenes.value(scene)(*window);
    std::cout << meter.longest() << '\n';
    return 0;
}
