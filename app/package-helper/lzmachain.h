#pragma once

#include <QIODevice>

#include <lzma.h>

#include <memory>

namespace coffer::package {

/// One link of a Codec::LzmaChain. A block's settings are its links in a row, and LZMA or LZMA2 is the last.
QByteArray lzmaLink(lzma_vli filter, const QByteArray &properties);

/// Unpacks LZMA with the filters before it. K7Zip 5.103 skips those, and so spoils every DLL that 7-Zip packs.
std::unique_ptr<QIODevice> openLzmaChain(QIODevice &packed, const QByteArray &links, quint64 size);

} // namespace coffer::package
