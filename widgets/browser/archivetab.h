#pragma once

#include "core/editing/document.h"
#include "core/models/archivemodel.h"
#include "widgets/common/backgroundtask.h"

#include <QSplitter>

class QAbstractItemView;
class QStackedWidget;

namespace coffer {

class EntryView;
class PreviewPane;
class ThumbnailPage;
class ThumbnailView;

/// One open archive: its entries with their pending changes, and a preview that follows the current one.
class ArchiveTab : public QSplitter
{
    Q_OBJECT

public:
    enum class ViewMode { Tree, List, Thumbnails };

    /// `options` are those that the archive was opened with.
    ArchiveTab(std::shared_ptr<const EntryTree> tree, const OpenOptions &options, QWidget *parent = nullptr);

    /// Goes on with the archive as it was read again, and drops the pending changes.
    void reload(std::shared_ptr<const EntryTree> tree, const OpenOptions &options);

    Document &document() const { return *m_document; }
    QString fileName() const;
    /// What the tree shows, which follows the document after a moment.
    const ArchivePtr &archive() const { return m_model->archive(); }
    /// Without the pending changes.
    ArchivePtr savedArchive() const { return m_document->saveRequest().onDisk; }
    const OpenOptions &openOptions() const { return m_openOptions; }
    qint64 unnamedCount() const { return m_unnamedCount; }

    ViewMode viewMode() const { return m_viewMode; }
    void setViewMode(ViewMode mode);
    /// Holds the filter and the selection, also while the grid is shown.
    EntryView *view() const { return m_view; }
    ThumbnailView *grid() const;
    /// Their shortcuts work in the tree and in the grid.
    void addViewActions(const QList<QAction *> &actions);
    PreviewPane *preview() const { return m_preview; }
    /// Takes `editor` and shows it in place of the preview, until it is destroyed.
    void coverPreview(QWidget *editor);

    /// Selects a file or folder and scrolls to it, clearing a filter that hides it. False if there is no such path.
    bool selectEntry(const QString &path);
    void selectFirstFile();
    void selectAll();

    bool hasSelection() const;
    std::vector<ExtractItem> selectedItems(ArchiveModel::Paths pathStyle) const;
    /// The selected files and folders, without those below another.
    QStringList selectedPaths() const;
    /// The folder that is selected or holds the selection, or else the one that is shown; "" for the top.
    QString selectedFolder() const;
    /// Whatever the filter says.
    std::vector<ExtractItem> allItems() const;
    /// The file in the preview, if any.
    std::optional<ExtractItem> previewedItem() const;

    /// "Morrowind BSA, 11,090 files, 296 MiB", with what is filtered and selected.
    QString statusText() const;
    void showArchiveDetails();

    /// The columns and the splitter. A new tab starts with the layout that was saved last.
    void saveLayout() const;

Q_SIGNALS:
    /// The selection or the rows have changed.
    void stateChanged();
    /// An entry that is an archive itself was double-clicked, or Enter was pressed on it.
    void archiveActivated(const coffer::ExtractItem &item);
    void dragRequested();
    void contextMenuRequested(const QPoint &globalPosition);

private:
    QAbstractItemView *shownView() const;
    void connectViews();
    void followDocument();
    void adopt(const EntryTree &tree);
    void restoreLayout();
    void updatePreview();
    void activate(const QModelIndex &index);

    Document *m_document;
    ArchiveModel *m_model;
    EntryView *m_view;
    ThumbnailPage *m_thumbnails;
    QStackedWidget *m_views;
    PreviewPane *m_preview;
    QStackedWidget *m_side;
    OpenOptions m_openOptions;
    ViewMode m_viewMode = ViewMode::Tree;
    quint64 m_unpackedSize = 0;
    qint64 m_unnamedCount = 0;
    std::optional<EntryIndex> m_previewed;
    BackgroundTask m_treeBuilding;
    BackgroundTask m_activation;
};

} // namespace coffer
