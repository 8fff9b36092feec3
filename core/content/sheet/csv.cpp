#include "core/content/sheet/csv.h"

#include "core/base/tr.h"

#include <algorithm>

namespace coffer {

namespace {

QString csvField(const QVariant &value)
{
    if (value.typeId() != QMetaType::QString)
        return value.toString();
    QString text = spreadsheetText(value.toString());
    // A spreadsheet may also split at semicolons and tabs.
    if (std::ranges::any_of(text, [](QChar letter) { return QStringView(u",;\t\"\r\n").contains(letter); }))
        return u'"' + text.replace(u'"', u"\"\""_s) + u'"';
    return text;
}

} // namespace

QString spreadsheetText(const QString &text)
{
    const QString visible = text.trimmed();
    return !visible.isEmpty() && QStringView(u"=+-@").contains(visible.front()) ? u'\'' + text : text;
}

QByteArray toCsv(const Table &table)
{
    QByteArray csv;
    QStringList fields;
    const auto endLine = [&] { csv += std::exchange(fields, {}).join(u',').toUtf8() + "\r\n"; };
    for (const Table::Column &column : table.columns)
        fields << csvField(column.key);
    endLine();
    for (const Table::Row &row : table.rows) {
        for (const Table::Cell &cell : row)
            fields << csvField(cell.value);
        endLine();
    }
    return csv;
}

} // namespace coffer
