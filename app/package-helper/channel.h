#pragma once

#include "core/formats/package/protocol.h"

/// The line to Coffer: standard input and output. Once Coffer hangs up, the process ends.
namespace coffer::package::channel {

void send(const Message &message);
Message receive();

} // namespace coffer::package::channel
