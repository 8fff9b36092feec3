#pragma once

#include "core/formats/package/protocol.h"

/// KTar skips pax headers, and so cuts long names short and then drops those that have become alike.
namespace coffer::package::tar {

/// A compressed tar has to be unpacked to be listed. Its one block is sent last.
void sendDirectory(Codec codec, quint64 fileSize);

} // namespace coffer::package::tar
