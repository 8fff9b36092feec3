#pragma once

#include "core/models/archivemodel.h"

#include <QSplitter>

namespace coffer {

class EntryView;
class PreviewPane;

/// One open archive: its entries, and a preview that follows the current one.
class ArchiveTab : public QSplitter
{
    Q_OBJECT

public:
    explicit ArchiveTab(QWidget *parent = nullptr);

    /// `options` are those that the archive was opened with.
    void setArchive(std::shared_ptr<const EntryTree> tree, const OpenOptions &options);
    const ArchivePtr &archive() const { return m_model->archive(); }
    const OpenOptions &openOptions() const { return m_openOptions; }
    qint64 unnamedCount() const { return m_unnamedCount; }

    EntryView *view() const { return m_view; }
    PreviewPane *preview() const { return m_preview; }

    bool hasSelection() const;
    std::vector<ExtractItem> selectedItems(ArchiveModel::Paths pathStyle) const;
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

private:
    void restoreLayout();
    void updatePreview();

    ArchiveModel *m_model;
    EntryView *m_view;
    PreviewPane *m_preview;
    OpenOptions m_openOptions;
    quint64 m_unpackedSize = 0;
    qint64 m_unnamedCount = 0;
    std::optional<EntryIndex> m_previewed;
};

} // namespace coffer
