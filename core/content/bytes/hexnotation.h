#pragma once

#include "core/base/bytes.h"

/// Bytes and offsets as people read and type them.

namespace coffer::hexnotation {

/// "44 44 53 20".
QString fromBytes(const QByteArray &bytes);

/// Printable ASCII, with a dot for every other byte.
QString asText(QByteArrayView bytes);

/// Takes "44 44 53", "444453", "0x44, 0x44" and "\x44\x44".
Result<QByteArray> parseBytes(const QString &text);

/// Takes hexadecimal ("1F0", "0x1F0", "1F0h") or, after a "#", decimal. A sign in front counts from `current`.
/// The offset must be below `size`.
Result<quint64> parseOffset(const QString &text, quint64 current, quint64 size);

} // namespace coffer::hexnotation
