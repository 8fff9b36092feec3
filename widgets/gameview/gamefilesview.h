#pragma once

#include "core/models/gameview/gamefilesmodel.h"
#include "widgets/common/pathtreeview.h"

#include <QSet>

namespace coffer {

/// The tree of a game's files. It keeps the user's place while the rows are filtered, rearranged or read again.
class GameFilesView : public PathTreeView
{
    Q_OBJECT

public:
    explicit GameFilesView(GameFilesModel *model, QWidget *parent = nullptr);

    void showRows(const std::shared_ptr<const GameRows> &rows);
    /// Nothing unless exactly one file is selected.
    std::optional<FileIndex> selectedFile() const;

Q_SIGNALS:
    /// By the user, or by new rows.
    void selectionSettled();
    void dragRequested();

protected:
    void startDrag(Qt::DropActions supportedActions) override;
    void resizeEvent(QResizeEvent *event) override;
    void selectionChanged(const QItemSelection &selected, const QItemSelection &deselected) override;
    QModelIndexList selectedIndexes() const override;

private:
    void noteExpansion(const QModelIndex &index, bool isOpen);
    void restoreExpansion();

    GameFilesModel *m_model;
    QSet<QString> m_expandedPaths; ///< As the user left them.
    bool m_isReplacingRows = false;
};

} // namespace coffer
