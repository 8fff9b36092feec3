#pragma once

#include "core/codecs/storm/sectorcodec.h"
#include "tests/support/fixtures.h"

namespace coffer::testing {

inline QByteArray hex(const char *digits)
{
    return QByteArray::fromHex(digits);
}

/// 16-bit little-endian samples.
QByteArray pcm(const QList<int> &samples);

// These give the same bytes for the same seed.

/// A tone with noise, silences and bursts that clip.
QByteArray sound(qsizetype size, quint32 seed = 1);
/// Stretches of words, noise, zeros and repeats, of many lengths and from many distances.
QByteArray patchwork(qsizetype size, quint32 seed = 1);

/// Every mask that encodeSector() takes.
QList<quint8> encodableMasks();

/// The plain bytes of a sector that starts with its mask.
Result<QByteArray> decodedSector(const QByteArray &stored, qsizetype plainSize, storm::Fit fit = storm::Fit::Exact);
Result<QByteArray> explodedSector(const QByteArray &stored, qsizetype plainSize, storm::Fit fit = storm::Fit::Exact);

/// Feeds a decoder `pieceSize` bytes at a time, with as much room for output, until it says that it has finished.
Result<QByteArray> decodedInPieces(StreamDecoder &decoder, ByteView input, size_t pieceSize);

} // namespace coffer::testing
