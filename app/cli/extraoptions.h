#pragma once

#include "app/cli/invocation.h"

#include <QVariantMap>

/// The games' extra choices for a new archive, as flags.
namespace coffer::cli {

/// One for each key that any game has. A switch that some game turns on also gets "--no-KEY".
QList<QCommandLineOption> extraOptions();

/// The values of those that were given, whether or not the chosen game has them.
Result<QVariantMap> readExtras(const Invocation &invocation);

} // namespace coffer::cli
