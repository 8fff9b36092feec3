#include "core/models/table/tablemodel.h"

#include "core/archive/entrypath.h"
#include "core/base/wording.h"

#include <QLocale>

#include <algorithm>

namespace coffer {

namespace {

bool isNumberCell(const QVariant &value)
{
    return value.isValid() && value.typeId() != QMetaType::QString;
}

/// Numbers come before text.
bool cellPrecedes(const QVariant &left, const QVariant &right)
{
    if (isNumberCell(left) != isNumberCell(right))
        return isNumberCell(left);
    return isNumberCell(left) ? left.toDouble() < right.toDouble()
                              : entrypath::compareNaturally(left.toString(), right.toString()) < 0;
}

} // namespace

void TableModel::setTable(Table table)
{
    beginResetModel();
    m_table = std::move(table);
    chooseRows();
    endResetModel();
}

void TableModel::setFilter(const QString &text)
{
    const QStringList words = text.split(u' ', Qt::SkipEmptyParts);
    if (words == m_words)
        return;
    beginResetModel();
    m_words = words;
    chooseRows();
    endResetModel();
}

QModelIndex TableModel::indexOfRecord(int record, int column) const
{
    return index(static_cast<int>(std::ranges::find(m_rows, record) - m_rows.begin()), column);
}

int TableModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int TableModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
}

QVariant TableModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Table::Cell &cell = m_table.rows[m_rows[index.row()]][index.column()];
    switch (role) {
    case Qt::DisplayRole:
        return cell.value.typeId() == QMetaType::Double ? QLocale().toString(cell.value.toDouble(), 'g', 4)
                                                        : printable(cell.value.toString());
    case Qt::DecorationRole:
        return cell.swatch.isValid() ? QVariant(cell.swatch) : QVariant();
    case Qt::TextAlignmentRole:
        return alignmentOf(index.column());
    case Qt::AccessibleDescriptionRole:
        return cell.isLink ? tr("Link; Enter opens it") : QString();
    case LinkedArchiveRole:
        return cell.isLink ? m_table.columns[index.column()].linkedArchive : QString();
    default:
        return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(section);
    return role == Qt::DisplayRole ? m_table.columns[section].title : QVariant();
}

void TableModel::sort(int column, Qt::SortOrder order)
{
    Q_EMIT layoutAboutToBeChanged({}, VerticalSortHint);
    const std::vector<int> before = m_rows;
    m_sortColumn = column;
    m_sortOrder = order;
    sortRows();

    std::vector<int> rowOfRecord(m_table.rows.size());
    for (int row = 0; row < rowCount(); ++row)
        rowOfRecord[m_rows[row]] = row;
    for (const QModelIndex &kept : persistentIndexList())
        changePersistentIndex(kept, index(rowOfRecord[before[kept.row()]], kept.column()));
    Q_EMIT layoutChanged({}, VerticalSortHint);
}

void TableModel::chooseRows()
{
    m_rows.clear();
    for (int record = 0; record < recordCount(); ++record) {
        const auto isInRecord = [&](const QString &word) {
            return std::ranges::any_of(m_table.rows[record], [&word](const Table::Cell &cell) {
                return cell.value.toString().contains(word, Qt::CaseInsensitive);
            });
        };
        if (std::ranges::all_of(m_words, isInRecord))
            m_rows.push_back(record);
    }
    sortRows();
}

void TableModel::sortRows()
{
    std::ranges::sort(m_rows);
    if (m_sortColumn < 0 || m_sortColumn >= columnCount())
        return;
    std::ranges::stable_sort(m_rows, [this](int left, int right) {
        if (m_sortOrder == Qt::DescendingOrder)
            std::swap(left, right);
        return cellPrecedes(m_table.rows[left][m_sortColumn].value, m_table.rows[right][m_sortColumn].value);
    });
}

QVariant TableModel::alignmentOf(int column) const
{
    const bool holdsNumbers = !m_table.rows.empty() && isNumberCell(m_table.rows.front()[column].value);
    return int((holdsNumbers ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
}

} // namespace coffer
