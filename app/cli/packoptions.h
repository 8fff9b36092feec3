#pragma once

#include "app/cli/invocation.h"
#include "core/jobs/build.h"

/// The flags of the commands that write a new archive.
namespace coffer::cli {

QList<QCommandLineOption> packOptions();
Result<PackOptions> readPackOptions(const Invocation &invocation, const Game &game);
/// Refuses a path that cannot be written, or that is taken unless --overwrite is given.
Result<IfExists> readDestination(const Invocation &invocation, const QString &archivePath);

} // namespace coffer::cli
