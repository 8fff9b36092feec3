#pragma once

#include "app/cli/command.h"

namespace coffer::cli {

Command searchCommand();

} // namespace coffer::cli
