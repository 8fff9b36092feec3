#pragma once

#include "core/base/tr.h"

#include <QStringList>

namespace coffer {

struct SignatureOptions {
    QStringList keyFiles{}; ///< The user's public keys, tried besides those of the games' makers.
    QString originalName{}; ///< Some signatures cover the archive's file name. Empty if it has not been renamed.
};

/// The verdict on an archive's digital signature.
struct SignatureVerdict {
    enum class State { Unsigned, Valid, Invalid };

    State state = State::Unsigned;
    QString text = Tr::tr("unsigned"); ///< The verdict with its key or its reason; starts in lower case.
    QString key{}; ///< The key that made it, if one is known: a built-in key's id, or the path of the user's.
};

} // namespace coffer
