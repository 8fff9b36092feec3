#pragma once

#include <QtGlobal>

/// Past these, Coffer refuses. The README states them.
namespace coffer::limits {

constexpr quint64 entryCount = 2'000'000;
constexpr qsizetype pathBytes = 1024;
constexpr qsizetype pathLevels = 128;
/// Archives within an archive on disk, each within the one before.
constexpr int nestedArchives = 8;
constexpr int imageSide = 16'384;
/// A sound, PNG, JPEG or BMP, which a preview reads in one piece.
constexpr quint64 wholeContentBytes = 256 << 20;
constexpr int soundChannels = 32;
constexpr quint32 sampleRate = 768'000;
/// Of a longer text, the preview shows the start.
constexpr quint64 textBytes = 4 << 20;
constexpr qsizetype textLines = 100'000;
/// The most that the hex view puts on the clipboard.
constexpr quint64 copiedBytes = 16 << 20;

} // namespace coffer::limits
