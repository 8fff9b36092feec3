#pragma once

#include <QVariant>

namespace coffer {

/// Something that can be set for one entry, described so that a front end can present it without knowing it.
struct EntryOption {
    enum class Kind {
        Choice, ///< The value is the id of one of `choices`.
        Number, ///< The value is a whole number from `minimum` to `maximum`.
    };

    struct Choice {
        QString id;
        QString label;
    };

    QString key; ///< Stable: "compression", "locale", "encryption", "id", "position".
    Kind kind;
    QString label; ///< Translated, as are the choices' labels.
    QVariant value;
    QList<Choice> choices{};
    qint64 minimum = 0;
    qint64 maximum = 0;
    bool isPerEntry = false; ///< It makes no sense to give several entries the same value.
};

} // namespace coffer
