#include "core/models/gameview/loadordermodel.h"

#include "core/base/tr.h"
#include "core/base/wording.h"

#include <QMimeData>

#include <array>

namespace coffer {

namespace {

constexpr QLatin1StringView layerRowType("application/x-coffer-load-order-row");

QVariant loadOrderAlignment(int column)
{
    return int((column == LoadOrderModel::NameColumn ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
}

} // namespace

void LoadOrderModel::setFolder(GameFolderPtr folder)
{
    const auto areAlike = [](const Layer &a, const Layer &b) { return a.path == b.path && a.origin == b.origin; };
    beginResetModel();
    if (!m_folder || !std::ranges::equal(m_folder->order.layers, folder->order.layers, areAlike))
        m_arrangement = arrangementOf(folder->order);
    m_folder = std::move(folder);
    m_gameView.reset();
    endResetModel();
}

void LoadOrderModel::setGameView(GameViewPtr gameView)
{
    m_gameView = std::move(gameView);
    if (rowCount() > 0)
        Q_EMIT dataChanged(index(0, WinsColumn), index(rowCount() - 1, LossesColumn));
}

void LoadOrderModel::move(int from, int to)
{
    if (!hasIndex(from, 0) || !hasIndex(to, 0) || !beginMoveRows({}, from, from, {}, to > from ? to + 1 : to))
        return;
    moveByHand(m_arrangement, from, to);
    endMoveRows();
    Q_EMIT dataChanged(index(to, NameColumn), index(to, NameColumn));
    Q_EMIT rearranged();
}

void LoadOrderModel::restoreGameOrder()
{
    if (!isArrangedByHand())
        return;
    Q_EMIT layoutAboutToBeChanged();
    // In the game's order, a layer's row is its index.
    for (const QModelIndex &before : persistentIndexList())
        changePersistentIndex(before, index(int(m_arrangement[before.row()].layer), before.column()));
    m_arrangement = arrangementOf(m_folder->order);
    Q_EMIT layoutChanged();
    Q_EMIT rearranged();
}

int LoadOrderModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_arrangement.size());
}

int LoadOrderModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString LoadOrderModel::text(const LayerPlace &place, int column) const
{
    if (column == NameColumn)
        return printable(m_folder->order.layers[place.layer].name);
    if (!m_gameView)
        return {};
    const GameView::Score &score = m_gameView->score(place.layer);
    const quint32 count = column == WinsColumn ? score.wins : score.losses;
    return count == 0 ? QString() : QLocale().toString(count);
}

QString LoadOrderModel::originText(const LayerPlace &place) const
{
    const Layer &layer = m_folder->order.layers[place.layer];
    if (place.isOn != layer.isLoaded())
        return place.isOn ? tr("turned on by hand") : tr("turned off by hand");
    return place.isMoved ? tr("moved by hand") : printable(layer.originText());
}

QVariant LoadOrderModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const LayerPlace &place = m_arrangement[index.row()];
    if (role == Qt::DisplayRole)
        return text(place, index.column());
    if (role == Qt::TextAlignmentRole)
        return loadOrderAlignment(index.column());
    if (index.column() != NameColumn)
        return {};
    if (role == Qt::CheckStateRole)
        return place.isOn ? Qt::Checked : Qt::Unchecked;
    return role == originRole || role == Qt::AccessibleDescriptionRole ? originText(place) : QVariant();
}

bool LoadOrderModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (!index.isValid() || role != Qt::CheckStateRole)
        return false;
    m_arrangement[index.row()].isOn = value.toInt() == Qt::Checked;
    Q_EMIT dataChanged(index, index);
    Q_EMIT rearranged();
    return true;
}

QVariant LoadOrderModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    static constexpr std::array titles{QT_TR_NOOP("Strongest first"), QT_TR_NOOP("Wins"), QT_TR_NOOP("Loses")};
    if (orientation != Qt::Horizontal || section < 0 || section >= ColumnCount)
        return {};
    if (role == Qt::TextAlignmentRole)
        return loadOrderAlignment(section);
    return role == Qt::DisplayRole ? tr(titles.at(section)) : QVariant();
}

Qt::ItemFlags LoadOrderModel::flags(const QModelIndex &index) const
{
    if (!index.isValid())
        return Qt::ItemIsDropEnabled;
    const Qt::ItemFlags common = QAbstractTableModel::flags(index) | Qt::ItemIsDragEnabled;
    return index.column() == NameColumn ? common | Qt::ItemIsUserCheckable : common;
}

QStringList LoadOrderModel::mimeTypes() const
{
    return {layerRowType};
}

QMimeData *LoadOrderModel::mimeData(const QModelIndexList &indexes) const
{
    auto *dragged = new QMimeData;
    dragged->setData(layerRowType, QByteArray::number(indexes.value(0).row()));
    return dragged;
}

bool LoadOrderModel::dropMimeData(const QMimeData *dropped, Qt::DropAction, int row, int, const QModelIndex &)
{
    if (!dropped->hasFormat(layerRowType))
        return false;
    const int from = dropped->data(layerRowType).toInt();
    const int before = row < 0 ? rowCount() : row;
    move(from, before > from ? before - 1 : before);
    return true;
}

} // namespace coffer
