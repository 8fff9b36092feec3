#pragma once

#include "core/codecs/storm/adpcm.h"
#include "core/codecs/streamcodec.h"

/// The compression of one MPQ sector. No state carries over between sectors, and every function is thread-safe.
namespace coffer::storm {

/// The first byte of a compressed sector: a set of stages, or exactly `lzma`.
namespace mask {
constexpr quint8 huffman = 0x01;
constexpr quint8 zlib = 0x02;
constexpr quint8 pkware = 0x08;
constexpr quint8 bzip2 = 0x10;
constexpr quint8 sparse = 0x20;
constexpr quint8 adpcmMono = 0x40;
constexpr quint8 adpcmStereo = 0x80;
constexpr quint8 lzma = 0x12; ///< Not a bit: compare the whole mask with it before testing for zlib or bzip2.
} // namespace mask

bool isValidMask(quint8 mask);
/// Whether a sector with this mask decodes to an approximation of what was encoded.
bool isLossy(quint8 mask);
/// "zlib", "Huffman + ADPCM stereo".
QString maskName(quint8 mask);

/// What to do with a sector that holds more or less than it should.
enum class Fit {
    Exact, ///< Refuse it.
    PadOrCut, ///< Pad it with zeros or cut it, as the games do; protected maps rely on that.
};

/// Fills `output` from a sector that starts with its mask byte.
Result<void> decodeSector(ByteView stored, MutableByteView output, Fit fit = Fit::Exact);

/// Returns the mask byte and the payload. A result that is not shorter than `plain` means "store it as it is".
///
/// A stage that does not pay is left out, so the stored mask may have fewer bits than `mask`. Where ADPCM cannot be
/// applied as asked (an odd length, or too few samples), the sector gets PKWare, which is lossless and which every game
/// reads. `level` is for zlib, bzip2 and LZMA, and is clamped to each one's range.
Result<QByteArray> encodeSector(ByteView plain, quint8 mask, int level,
                                adpcm::Quality quality = adpcm::Quality::Medium);

/// For files with the implode flag, whose sectors are PKWare streams without a mask byte.
Result<void> explodeSector(ByteView stored, MutableByteView output, Fit fit = Fit::Exact);
QByteArray implodeSector(ByteView plain);

/// Decodes what follows the mask byte in bounded memory, for huge single-unit files. Null unless the mask is zlib,
/// bzip2 or LZMA alone. LZMA has no end mark, and without `plainSize` it goes by the size in its own header.
std::unique_ptr<StreamDecoder> makeSectorDecoder(quint8 mask, std::optional<quint64> plainSize = {});

} // namespace coffer::storm
