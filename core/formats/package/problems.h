#pragma once

#include "core/base/error.h"
#include "core/formats/package/protocol.h"

namespace coffer::package {

/// What the helper reports, in the user's language.
Error describe(Problem problem, const QString &detail = {});

/// For an answer that breaks the protocol.
Error garbledAnswer();

} // namespace coffer::package
