#pragma once

#include "core/content/sheet/table.h"

namespace coffer {

/// With a leading "'" if a spreadsheet would run the text as a formula.
QString spreadsheetText(const QString &text);

/// RFC 4180 in UTF-8, headed by the columns' keys. Its text is spreadsheetText().
QByteArray toCsv(const Table &table);

} // namespace coffer
