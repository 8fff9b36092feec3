// Drives the real window as a user would, and prints the longest time in milliseconds for which it did not answer.
//
//   SCENE ARCHIVE [FOLDER]    the scenes are listed in main()

#include "core/base/tr.h"
#include "widgets/browser/archivetab.h"
#include "widgets/browser/entryview.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/pathedit.h"
#include "widgets/previews/previewpane.h"
#include "widgets/transfer/extractdialog.h"
#include "widgets/window/mainwindow.h"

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
    constexpr auto keyRepeat = 33ms;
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

} // namespace

int main(int argc, char **argv)
{
    const QHash<QString, void (*)(MainWindow &)> scenes{
        {u"filter-and-sort"_s, filterAndSort},
        {u"hold-down"_s, holdDown},
        {u"extract"_s, extractAll},
    };

    QApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    PaintWatcher watcher;
    application.installEventFilter(&watcher);
    MainWindow window;
    window.show();
    window.openPaths({words.value(2)});
    runUntil([&] { return watcher.hasPainted(); });
    // The time of this scene is that of the whole process.
    if (words.value(1) == u"first-paint")
        std::_Exit(0);

    application.removeEventFilter(&watcher);
    letRun(300ms);
    const StallMeter meter;
    scenes.value(words.value(1))(window);
    std::cout << meter.longest() << '\n';
    return 0;
}
