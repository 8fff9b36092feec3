#pragma once

#include "core/models/search/filelistmodel.h"
#include "widgets/common/pathtreeview.h"

namespace coffer {

/// A FileListModel's rows, to sort, select and drag.
class FileListView : public PathTreeView
{
    Q_OBJECT

public:
    explicit FileListView(FileListModel *model, QWidget *parent = nullptr);

    /// In characters. The columns with 0 share the room that the others leave.
    void setColumnWidths(const QList<int> &widths);
    /// Runs `change`, which may reset the model, and returns to the current file if that is still shown.
    void keepPlaceDuring(const std::function<void()> &change);

    /// Invalid unless exactly one row is selected.
    QModelIndex selectedRow() const;
    std::vector<size_t> selectedFiles() const;

Q_SIGNALS:
    void dragRequested();
    void playRequested();

protected:
    void startDrag(Qt::DropActions supportedActions) override;
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    QModelIndexList selectedIndexes() const override;

private:
    void shareSpareRoom();

    FileListModel *m_model;
    QList<int> m_elasticColumns;
};

} // namespace coffer
