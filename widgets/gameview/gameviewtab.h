#pragma once

#include "core/models/gameview/gamerows.h"
#include "widgets/common/backgroundtask.h"
#include "widgets/common/tooltab.h"

#include <QPointer>

namespace coffer {

class CopiesPane;
class GameFilesModel;
class GameFilesView;
class GameViewBar;
class JobMonitor;
class LoadOrderModel;
class LoadOrderPanel;
class MessageBar;

/// A game's data folder as the game sees it. All that takes time for each file happens off the GUI thread.
class GameViewTab : public ToolTab
{
    Q_OBJECT

public:
    /// Starts to read the folder.
    GameViewTab(GameViewRequest request, JobMonitor *jobs, MessageBar *messages, QWidget *parent = nullptr);

    const GameViewRequest &request() const { return m_request; }
    /// Whether the rows are yet to follow the last request, filter or order. stateChanged() tells when they have.
    bool isBusy() const;

    QString title() const override;
    QString iconName() const override;
    QString statusText() const override;
    QString filterText() const override { return m_filterText; }
    void setFilterText(const QString &text) override;
    QWidget *fileView() const override;
    bool hasSelection() const override;
    std::vector<ExtractItem> selectedItems() const override;
    void reload() override;

private:
    struct Loaded {
        GameFolderPtr folder;
        std::shared_ptr<const PathTree> tree;
        std::shared_ptr<const CopyContent> content{}; ///< Null until a filter needs it.
    };

    void layOut();
    void connectParts();
    void read(const GameViewRequest &request);
    void adopt(const GameViewRequest &request, const Result<Loaded> &loaded);
    void compareContent();
    void updateRows();
    void showRows(const std::shared_ptr<const GameRows> &rows);
    void describeFolder();
    void followSelection();
    void chooseSetup();
    void reveal(const Source &stored);
    /// `task` if it is at work, so that starting it again drops the older result; or else a new one.
    BackgroundTask *taskFor(QPointer<BackgroundTask> &task, const QString &activity);

    GameViewRequest m_request;
    JobMonitor *m_jobs;
    MessageBar *m_messages;
    GameFilesModel *m_files;
    LoadOrderModel *m_order;
    GameViewBar *m_bar;
    LoadOrderPanel *m_orderPanel;
    GameFilesView *m_view;
    CopiesPane *m_copies;
    QAction *m_revealAction;

    Loaded m_loaded;
    QString m_filterText;
    QPointer<BackgroundTask> m_reading;
    QPointer<BackgroundTask> m_comparing;
    BackgroundTask m_arranging;
};

} // namespace coffer
