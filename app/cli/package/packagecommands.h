#pragma once

#include "app/cli/invocation.h"
#include "core/archive/draft.h"

namespace coffer::cli {

Command zipCommand();

/// `create --release FILE`. The two functions do nothing without the option.
QCommandLineOption releaseOption();
/// Before the build, so that a bad path costs no time.
Result<void> checkReleaseOption(const Invocation &invocation);
Result<void> writeReleaseIfAsked(const Draft &files, Invocation &invocation);

} // namespace coffer::cli
