#pragma once

#include "core/formats/mpq/rsakey.h"

#include <vector>

namespace coffer::mpq {

struct NamedKey {
    QString id;
    QString description; ///< Completes "signed with".
    RsaKey key;
};

/// Blizzard's public keys, then the user's.
Result<std::vector<NamedKey>> loadPublicKeys(const QStringList &userKeyFiles);

} // namespace coffer::mpq
