#pragma once

#include <QtGlobal>

/// KZip walks the local headers, and so misses zip64, the flags for UTF-8 and encryption, and repeated names.
/// This reads the central directory.
namespace coffer::package::zip {

void sendDirectory(quint64 fileSize);

/// Sets the flag that KZip leaves out, in a zip that it has just written.
void markNamesAsUtf8(quint64 fileSize);

} // namespace coffer::package::zip
