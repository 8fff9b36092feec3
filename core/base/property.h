#pragma once

#include <QList>
#include <QString>

namespace coffer {

/// One row of a details table, in plain text.
struct Property {
    QString key; ///< Stable and in snake_case, for JSON.
    QString label; ///< Translated.
    QString value;
};

using Properties = QList<Property>;

} // namespace coffer
