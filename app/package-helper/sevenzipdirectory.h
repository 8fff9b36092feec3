#pragma once

#include <QtGlobal>

/// K7Zip lists an archive only by unpacking all of it into memory, and tells neither checksums nor what it failed at.
/// This reads the header alone.
namespace coffer::package::sevenzip {

void sendDirectory(quint64 fileSize);

} // namespace coffer::package::sevenzip
