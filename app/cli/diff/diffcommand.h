#pragma once

#include "app/cli/command.h"

namespace coffer::cli {

Command diffCommand();

} // namespace coffer::cli
