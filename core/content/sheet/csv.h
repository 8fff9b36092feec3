#pragma once

#include "core/content/sheet/table.h"

namespace coffer {

/// RFC 4180 in UTF-8, headed by the columns' keys. Text that a spreadsheet would run as a formula gets a leading "'".
QByteArray toCsv(const Table &table);

} // namespace coffer
