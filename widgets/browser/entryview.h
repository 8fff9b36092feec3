#pragma once

#include "core/models/archivemodel.h"
#include "widgets/common/pathtreeview.h"

#include <QSet>

namespace coffer {

/// An archive's tree or flat list. It keeps the user's place through edits, filtering and changes of mode.
class EntryView : public PathTreeView
{
    Q_OBJECT

public:
    enum class Shape { Tree, Flat, FlatWhileFiltered };

    explicit EntryView(ArchiveModel *model, QWidget *parent = nullptr);

    void setEntryTree(std::shared_ptr<const EntryTree> tree);
    /// For the same archive after an edit: what was open, selected and in sight stays so.
    void updateEntryTree(std::shared_ptr<const EntryTree> tree);
    /// Makes the next update select these instead. If they were moved, `formerPaths` says from where.
    void selectAfterUpdate(const QStringList &paths, const QStringList &formerPaths = {});
    void setFilterText(const QString &text);
    const QString &filterText() const { return m_filterText; }
    void setShape(Shape shape);

    /// Selects the first file that is shown.
    void selectFirstFile();

Q_SIGNALS:
    /// After a new archive, filter or mode, once the selection is restored.
    void rowsReplaced();
    void dragRequested();
    /// Space on a file, or its activation.
    void playRequested();

protected:
    void startDrag(Qt::DropActions supportedActions) override;
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    QModelIndexList selectedIndexes() const override;

private:
    void setUpHeader();
    void showColumnMenu(const QPoint &position);
    void fitNameColumn();
    /// Returns whether the rows have changed.
    bool applyShape();
    void restorePlace(const QModelIndex &current);
    void restoreExpansion();

    ArchiveModel *m_model;
    Shape m_shape = Shape::Tree;
    QString m_filterText;
    /// As the user left the unfiltered tree.
    QSet<PathTree::Node> m_expanded;
    QStringList m_nextSelection;
    QStringList m_formerPaths;
};

} // namespace coffer
