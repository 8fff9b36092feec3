#pragma once

#include <QString>

namespace coffer {

/// Where the start page's samples are made. It is part of the cache, and so no place for the user's work.
QString samplesFolder();
bool isSample(const QString &archivePath);

} // namespace coffer
