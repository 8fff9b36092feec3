#include "widgets/browser/thumbnails/thumbnaildelegate.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/models/archivemodel.h"
#include "widgets/browser/thumbnails/thumbnailcache.h"
#include "widgets/common/icons.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/image/checkerboard.h"

#include <QHelpEvent>
#include <QListView>
#include <QPainter>
#include <QToolTip>

namespace coffer {

namespace {

constexpr int cellPadding = 6;
constexpr int iconSide = 48;
constexpr int fewestCharacters = 11;

QString pixelsText(QSize size)
{
    return u"%1 × %2"_s.arg(size.width()).arg(size.height());
}

/// Shares out what a row of cells would leave empty, which gives the names more room.
int widenedToFill(int width, const QWidget *widget)
{
    const auto *view = qobject_cast<const QListView *>(widget);
    if (!view)
        return width;
    // QListView keeps room for a scroll bar even where it shows none.
    const int room = view->maximumViewportSize().width() - view->style()->pixelMetric(QStyle::PM_ScrollBarExtent)
        - 2 * view->spacing() - 1;
    const int gap = 2 * view->spacing();
    const int count = room / (width + gap);
    return count > 0 ? room / count - gap : width;
}

void paintCellBackground(QPainter &painter, const QStyleOptionViewItem &option)
{
    const QColor highlight = option.palette.color(QPalette::Highlight);
    const bool isSelected = option.state.testFlag(QStyle::State_Selected);
    const bool hasFocus = option.state.testFlag(QStyle::State_HasFocus);
    if (!isSelected && !hasFocus)
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(isSelected ? QBrush(highlight) : QBrush());
    painter.setPen(hasFocus ? option.palette.color(QPalette::Text) : highlight);
    painter.drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    painter.setRenderHint(QPainter::Antialiasing, false);
}

void paintPicture(QPainter &painter, const QRect &room, const QImage &image, const QPalette &palette)
{
    // A small picture grows by a whole factor, so that its pixels stay sharp and even.
    const double ratio = painter.device()->devicePixelRatio();
    const int factor = std::max(1, qRound(room.width() * ratio) / std::max(image.width(), image.height()));
    QRectF target({}, QSizeF(image.size()) * factor / ratio);
    target.moveTopLeft(
        room.topLeft()
        + QPoint(qRound((room.width() - target.width()) / 2), qRound((room.height() - target.height()) / 2)));
    if (image.hasAlphaChannel()) {
        painter.setBrushOrigin(target.topLeft());
        painter.fillRect(target, checkerboard(palette));
    }
    painter.drawImage(target, image);
}

} // namespace

ThumbnailDelegate::ThumbnailDelegate(const ArchiveModel *model, const ThumbnailCache *cache, QObject *parent)
    : QAbstractItemDelegate(parent)
    , m_model(model)
    , m_cache(cache)
{
}

QSize ThumbnailDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &) const
{
    const int narrowest = fewestCharacters * option.fontMetrics.horizontalAdvance(u'0');
    return {widenedToFill(std::max(option.decorationSize.width(), narrowest) + 2 * cellPadding, option.widget),
            option.decorationSize.height() + 2 * option.fontMetrics.height() + 5 * cellPadding / 2};
}

void ThumbnailDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    const bool isSelected = option.state.testFlag(QStyle::State_Selected);
    const QRect inner = option.rect.adjusted(cellPadding, cellPadding, -cellPadding, -cellPadding);
    const QRect room = QStyle::alignedRect(option.direction, Qt::AlignHCenter, option.decorationSize, inner);
    painter->save();
    paintCellBackground(*painter, option);

    if (const Thumbnail *thumbnail = thumbnailOf(index); thumbnail && !thumbnail->image.isNull()) {
        paintPicture(*painter, room, thumbnail->image, option.palette);
    } else {
        iconOf(index).paint(painter, QStyle::alignedRect(option.direction, Qt::AlignCenter, {iconSide, iconSide}, room),
                            Qt::AlignCenter, isSelected ? QIcon::Selected : QIcon::Normal);
    }

    QRect line(inner.left(), room.bottom() + cellPadding / 2, inner.width(), option.fontMetrics.height());
    const auto paintLine = [&](const QString &text, const QColor &ink) {
        painter->setPen(isSelected ? option.palette.color(QPalette::HighlightedText) : ink);
        painter->drawText(line, Qt::AlignCenter, option.fontMetrics.elidedText(text, Qt::ElideMiddle, line.width()));
        line.translate(0, line.height());
    };
    const QString path = index.data(ArchiveModel::PathRole).toString();
    paintLine(printable(entrypath::fileName(path).toString()), option.palette.color(QPalette::Text));
    if (const QString badge = index.data(ArchiveModel::BadgeRole).toString(); badge.isEmpty()) {
        paintLine(factsOf(index), fadedInk(option.palette));
    } else {
        painter->fillRect(line, QColor(0xEA, 0xB0, 0x30, 80));
        paintLine(badge, option.palette.color(QPalette::Text));
    }
    painter->restore();
}

bool ThumbnailDelegate::helpEvent(QHelpEvent *event, QAbstractItemView *view, const QStyleOptionViewItem &option,
                                  const QModelIndex &index)
{
    if (event->type() != QEvent::ToolTip || !index.isValid())
        return QAbstractItemDelegate::helpEvent(event, view, option, index);
    QStringList lines{printable(index.data(ArchiveModel::PathRole).toString())};
    QStringList facts{sizeText(m_model->totals(index).size)};
    const Thumbnail *thumbnail = thumbnailOf(index);
    if (thumbnail && thumbnail->info.size.isValid())
        facts << pixelsText(thumbnail->info.size) << thumbnail->info.formatName;
    if (const QString meaning = index.data(Qt::WhatsThisRole).toString(); !meaning.isEmpty())
        lines << meaning;
    lines << joinFacts(facts);
    if (thumbnail && !thumbnail->failure.isEmpty())
        lines << asSentence(thumbnail->failure);
    QToolTip::showText(event->globalPos(), plainToolTip(lines.join(u'\n')), view->viewport(), option.rect);
    return true;
}

const Thumbnail *ThumbnailDelegate::thumbnailOf(const QModelIndex &index) const
{
    const std::optional<EntryIndex> entry = m_model->entryAt(index);
    return entry ? m_cache->find(*entry) : nullptr;
}

QIcon ThumbnailDelegate::iconOf(const QModelIndex &index) const
{
    if (!m_model->entryAt(index))
        return namedIcon(u"folder"_s);
    if (const Thumbnail *thumbnail = thumbnailOf(index); thumbnail && !thumbnail->failure.isEmpty())
        return namedIcon(u"warning"_s);
    return kindIcon(static_cast<ContentKind>(index.data(ArchiveModel::ContentKindRole).toInt()));
}

QString ThumbnailDelegate::factsOf(const QModelIndex &index) const
{
    const ArchiveModel::Totals totals = m_model->totals(index);
    if (!m_model->entryAt(index))
        return fileCountText(totals.files);
    const Thumbnail *thumbnail = thumbnailOf(index);
    return thumbnail && thumbnail->info.size.isValid() ? pixelsText(thumbnail->info.size) : sizeText(totals.size);
}

} // namespace coffer
