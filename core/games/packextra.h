#pragma once

#include "core/base/result.h"

#include <QVariantMap>

namespace coffer {

/// A choice that only some games' archives offer, described so that a front end can present it without knowing it.
/// A key has the same kind and meaning in every game that has it.
struct PackExtra {
    enum class Kind {
        Switch, ///< The value is a bool.
        Choice, ///< The value is the id of one of `choices`.
        File, ///< The value is the path of a file to read, or empty.
    };

    struct Choice {
        QString id;
        QString label;
    };

    QString key; ///< Also the command line's flag: "sector-checksums".
    Kind kind;
    QString label; ///< Translated, as are `help` and the choices' labels.
    QString help;
    QVariant defaultValue{};
    QList<Choice> choices{};

    QStringList choiceIds() const;
};

/// Refuses a key that is not on offer, and a value that is not among its choices.
Result<void> checkExtras(const QList<PackExtra> &offered, const QVariantMap &values, const QString &gameName);

/// `values`, with the default of each extra that they leave out.
QVariantMap withDefaults(const QList<PackExtra> &offered, QVariantMap values);

} // namespace coffer
