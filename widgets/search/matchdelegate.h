#pragma once

#include <QStyledItemDelegate>

namespace coffer {

class SearchModel;

/// Paints a SearchModel's excerpts with the match marked, and always in sight. Files are left to another delegate.
class MatchDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    MatchDelegate(const SearchModel *model, const QAbstractItemDelegate *fileDelegate, QObject *parent);

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;

private:
    const SearchModel *m_model;
    const QAbstractItemDelegate *m_fileDelegate;
};

} // namespace coffer
