#pragma once

#include <QByteArrayView>

#include <utility>

namespace coffer::tes4 {

/// A hash is its eight bytes as a PC stores them, read as a little-endian number. Letter case does not matter.
quint64 hashFolder(QByteArrayView path);
quint64 hashFile(QByteArrayView name);

/// Whether a file name is short enough for tools and games to agree on its hash.
bool isHashable(QByteArrayView name);

/// The folder and the file name of a path with backslashes; "." stands for no folder.
std::pair<QByteArrayView, QByteArrayView> splitPath(QByteArrayView path);

} // namespace coffer::tes4
