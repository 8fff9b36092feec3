#pragma once

#include <QAbstractItemDelegate>

namespace coffer {

class ArchiveModel;
class ThumbnailCache;
struct Thumbnail;

/// Draws a cell of the grid: the picture or an icon, the name, and a line of facts. The picture's room is the view's
/// icon size.
class ThumbnailDelegate : public QAbstractItemDelegate
{
    Q_OBJECT

public:
    ThumbnailDelegate(const ArchiveModel *model, const ThumbnailCache *cache, QObject *parent);

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    bool helpEvent(QHelpEvent *event, QAbstractItemView *view, const QStyleOptionViewItem &option,
                   const QModelIndex &index) override;

private:
    const Thumbnail *thumbnailOf(const QModelIndex &index) const;
    QIcon iconOf(const QModelIndex &index) const;
    QString factsOf(const QModelIndex &index) const;

    const ArchiveModel *m_model;
    const ThumbnailCache *m_cache;
};

} // namespace coffer
