#pragma once

#include "core/content/sheet/table.h"

#include <QAbstractTableModel>

namespace coffer {

/// A Table, sorted and filtered. A row of the Table is called a record here, to tell it from the rows on show.
class TableModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Role {
        LinkedArchiveRole = Qt::UserRole, ///< QString: empty unless the cell is a link
    };

    using QAbstractTableModel::QAbstractTableModel;

    /// Keeps the filter and the order.
    void setTable(Table table);
    /// Shows the records in which each word of `text` is found, in any column and letter case.
    void setFilter(const QString &text);

    /// In the order of the rows.
    const std::vector<int> &shownRecords() const { return m_rows; }
    int recordCount() const { return static_cast<int>(m_table.rows.size()); }
    /// Invalid if the record is not shown.
    QModelIndex indexOfRecord(int record, int column = 0) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    /// A negative column restores the records' own order.
    void sort(int column, Qt::SortOrder order) override;

private:
    void chooseRows();
    void sortRows();
    QVariant alignmentOf(int column) const;

    Table m_table;
    std::vector<int> m_rows;
    QStringList m_words;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace coffer
