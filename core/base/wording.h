#pragma once

#include <QString>

namespace coffer {

/// "43 KiB", "1.4 GiB", "12 bytes".
QString sizeText(quint64 bytes);

/// "43 KiB (44,032 bytes)".
QString exactSizeText(quint64 bytes);

/// "11,090 files".
QString fileCountText(quint64 count);

/// "0x0000070F".
QString hexText(quint64 value, int digits);

/// `text` with control and text-direction characters spelled out, as in "\x1B", so that a name cannot steer a
/// terminal or pose as another name.
QString printable(const QString &text);

} // namespace coffer
