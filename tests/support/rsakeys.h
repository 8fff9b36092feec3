#pragma once

#include <QString>

namespace coffer::testing {

/// Writes a new RSA key as STEM.pem, and its public half as STEM.pub.
void writeKeyPair(const QString &stem, int bits);

} // namespace coffer::testing
