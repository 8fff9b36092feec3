#pragma once

#include "core/base/tr.h"

#include <QStringList>

#include <span>

namespace coffer {

struct FlagName {
    quint32 flag;
    const char *name; ///< Untranslated.
};

/// The translated names of the flags that are set, in the table's order.
inline QStringList namesOfFlags(quint32 flags, std::span<const FlagName> names)
{
    QStringList set;
    for (const FlagName &candidate : names) {
        if ((flags & candidate.flag) != 0)
            set << Tr::tr(candidate.name);
    }
    return set;
}

} // namespace coffer
