#pragma once

#include <QColor>
#include <QVariant>

#include <vector>

namespace coffer {

/// Rows of plain values, to be shown or written as CSV.
struct Table {
    struct Column {
        QString key; ///< Stable and in snake_case, for CSV.
        QString title; ///< Translated.
        QString linkedArchive{}; ///< The path of the archive whose entries the column's links name.
    };

    struct Cell {
        QVariant value{}; ///< A QString or a number.
        bool isLink = false;
        QColor swatch{};
    };

    using Row = std::vector<Cell>;

    QString key;
    QString title;
    std::vector<Column> columns;
    std::vector<Row> rows{};
};

} // namespace coffer
