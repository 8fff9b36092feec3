#pragma once

#include <QListView>

namespace coffer {

class ArchiveModel;
class ThumbnailCache;

/// One folder of an archive as a grid of pictures; all the rows, if the model is flat. It shares the tree's model and
/// selection, so whatever acts on the one acts on the other.
class ThumbnailView : public QListView
{
    Q_OBJECT

public:
    explicit ThumbnailView(ArchiveModel *model, QWidget *parent = nullptr);

    /// Starts in the folder that is selected, or that holds the current row.
    void attach(QItemSelectionModel *selection);
    /// Lets go of the model and the pictures, so that the grid costs nothing while the tree is shown.
    void detach();

    /// "" for the top.
    QString folder() const;
    void goUp();
    void setPictureSide(int side);

    const ThumbnailCache &cache() const { return *m_cache; }

    void reset() override;

Q_SIGNALS:
    void folderChanged();
    void dragRequested();
    /// Space on a file, or its activation.
    void playRequested();
    /// Ctrl and the wheel: towards larger pictures if positive.
    void zoomRequested(int steps);

protected:
    void paintEvent(QPaintEvent *event) override;
    void hideEvent(QHideEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void startDrag(Qt::DropActions supportedActions) override;
    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override;
    void updateGeometries() override;
    QModelIndexList selectedIndexes() const override;
    QRegion visualRegionForSelection(const QItemSelection &selection) const override;

private:
    void activate(const QModelIndex &index);
    void showFolder(const QModelIndex &index);
    /// The first row that reaches down to `y` in the viewport, or the number of rows.
    int firstRowBelow(int y) const;
    void requestThumbnails();

    ArchiveModel *m_model;
    ThumbnailCache *m_cache;
    QString m_lastFolder; ///< To come back to after an edit or a filter.
    int m_wheelAngle = 0;
};

} // namespace coffer
