#pragma once

#include <QtGlobal>

/// Past these, Coffer refuses. The README states them.
namespace coffer::limits {

constexpr quint64 entryCount = 2'000'000;
constexpr qsizetype pathBytes = 1024;
constexpr qsizetype pathLevels = 128;
constexpr int imageSide = 16'384;

} // namespace coffer::limits
