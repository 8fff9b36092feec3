#pragma once

#include <QString>

namespace coffer {

/// Whether a desktop or an interpreter might run this file instead of showing it. Goes by both its name and its start.
bool isRunnable(const QString &fileName, const QByteArray &start);

} // namespace coffer
