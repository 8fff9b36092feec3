#include "core/codecs/storm/sectorcodec.h"

#include "core/base/tr.h"
#include "core/codecs/deflate.h"
#include "core/codecs/storm/bzip2.h"
#include "core/codecs/storm/huffman.h"
#include "core/codecs/storm/lzma.h"
#include "core/codecs/storm/pkware.h"
#include "core/codecs/storm/sparse.h"

#include <QVarLengthArray>

#include <array>
#include <bit>

namespace coffer::storm {

namespace {

constexpr quint8 unassignedBit = 0x04;
constexpr quint8 adpcmBits = mask::adpcmMono | mask::adpcmStereo;

struct Tuning {
    int level;
    adpcm::Quality quality;
    int huffmanTable;
};

struct Stage {
    quint8 mask;
    const char *name;
    Result<Decoded> (*decode)(ByteView, MutableByteView);
    Result<QByteArray> (*encode)(ByteView, const Tuning &);
};

Result<Decoded> decodeZlib(ByteView input, MutableByteView output)
{
    if (const Result<size_t> size = deflate::decompressUpTo(input, output))
        return Decoded{*size};
    // Only the slower decoder tells a damaged stream from one that is too long or cut off.
    return decodeAtOnce(*deflate::makeDecoder(), input, output);
}

template<adpcm::Channels channels>
constexpr Stage adpcmStage(quint8 mask, const char *name)
{
    return {mask, name, [](ByteView input, MutableByteView output) { return adpcm::decode(input, output, channels); },
            [](ByteView input, const Tuning &tuning) -> Result<QByteArray> {
                return adpcm::encode(input, channels, tuning.quality);
            }};
}

constexpr Stage lzmaStage{mask::lzma, "LZMA", lzma::decompress,
                          [](ByteView input, const Tuning &tuning) { return lzma::compress(input, tuning.level); }};

constexpr std::array stagesInEncodingOrder{
    Stage{mask::sparse, QT_TRANSLATE_NOOP("Coffer", "Sparse"), sparse::decompress,
          [](ByteView input, const Tuning &) -> Result<QByteArray> { return sparse::compress(input); }},
    adpcmStage<adpcm::Channels::Mono>(mask::adpcmMono, QT_TRANSLATE_NOOP("Coffer", "ADPCM mono")),
    adpcmStage<adpcm::Channels::Stereo>(mask::adpcmStereo, QT_TRANSLATE_NOOP("Coffer", "ADPCM stereo")),
    Stage{mask::huffman, "Huffman", huffman::decompress,
          [](ByteView input, const Tuning &tuning) { return huffman::compress(input, tuning.huffmanTable); }},
    Stage{mask::zlib, "zlib", decodeZlib,
          [](ByteView input, const Tuning &tuning) -> Result<QByteArray> {
              return deflate::compress(input, tuning.level);
          }},
    Stage{mask::pkware, "PKWare", pkware::explode,
          [](ByteView input, const Tuning &) -> Result<QByteArray> { return implodeSector(input); }},
    Stage{mask::bzip2, "bzip2", bzip2::decompress,
          [](ByteView input, const Tuning &tuning) { return bzip2::compress(input, tuning.level); }},
};

using Stages = QVarLengthArray<const Stage *, stagesInEncodingOrder.size()>;

Stages encodingStages(quint8 mask)
{
    if (mask == mask::lzma)
        return {&lzmaStage};
    Stages stages;
    for (const Stage &stage : stagesInEncodingOrder) {
        if (mask & stage.mask)
            stages.append(&stage);
    }
    return stages;
}

Stages decodingStages(quint8 mask)
{
    Stages stages = encodingStages(mask);
    std::ranges::reverse(stages);
    return stages;
}

Error unknownMask(ErrorCode code, quint8 mask)
{
    return {code, Tr::tr("the compression method 0x%1 is unknown").arg(mask, 2, 16, '0'_L1)};
}

Result<void> checkEnding(Decoded decoded, quint8 mask, Fit fit)
{
    if (fit == Fit::PadOrCut || decoded.ending == Ending::Proper)
        return {};
    if (decoded.ending == Ending::InputRanOut)
        return Error{ErrorCode::Damaged, Tr::tr("the %1 data ends too early").arg(maskName(mask))};
    return Error{ErrorCode::Damaged, Tr::tr("the %1 data unpacks to more than its stated size").arg(maskName(mask))};
}

Result<void> completeOutput(MutableByteView output, size_t filled, Fit fit)
{
    if (filled < output.size() && fit == Fit::Exact) {
        return Error{ErrorCode::Damaged,
                     Tr::tr("the data unpacks to %L1 bytes instead of its stated %L2").arg(filled).arg(output.size())};
    }
    std::ranges::fill(output.subspan(filled), 0);
    return {};
}

int huffmanTableFor(quint8 mask, adpcm::Quality quality)
{
    return isLossy(mask) ? huffman::firstSoundTable + int(quality) - int(adpcm::Quality::Low) : huffman::generalTable;
}

} // namespace

bool isValidMask(quint8 mask)
{
    return mask != 0 && !(mask & unassignedBit);
}

bool isLossy(quint8 mask)
{
    return mask & adpcmBits;
}

QString maskName(quint8 mask)
{
    if (!isValidMask(mask))
        return Tr::tr("Unknown (0x%1)").arg(mask, 2, 16, '0'_L1);
    QStringList names;
    for (const Stage *stage : decodingStages(mask))
        names.append(Tr::tr(stage->name));
    return names.join(u" + ");
}

Result<void> decodeSector(ByteView stored, MutableByteView output, Fit fit)
{
    if (stored.empty())
        return Error{ErrorCode::Damaged, Tr::tr("the compressed data is missing")};
    if (!isValidMask(stored.front()))
        return unknownMask(ErrorCode::Damaged, stored.front());

    // The stages write to `output` and `spare` by turns, such that the last one writes to `output`.
    const Stages stages = decodingStages(stored.front());
    QByteArray spare = stages.size() > 1 ? uninitializedBytes(output.size()) : QByteArray();
    MutableByteView target = output;
    MutableByteView nextTarget = asMutableBytes(spare);
    if (stages.size() % 2 == 0)
        std::swap(target, nextTarget);

    ByteView data = stored.subspan(1);
    for (const Stage *stage : stages) {
        COFFER_LET(decoded, stage->decode(data, target));
        COFFER_TRY(checkEnding(decoded, stage->mask, fit));
        data = target.first(decoded.size);
        std::swap(target, nextTarget);
    }
    return completeOutput(output, data.size(), fit);
}

Result<QByteArray> encodeSector(ByteView plain, quint8 mask, int level, adpcm::Quality quality)
{
    if (!isValidMask(mask))
        return unknownMask(ErrorCode::InvalidOption, mask);
    if (isLossy(mask) && std::popcount<quint8>(mask & (adpcmBits | mask::sparse)) > 1)
        return Error{ErrorCode::InvalidOption, Tr::tr("ADPCM is lossy, so it cannot follow another compression")};
    if (isLossy(mask) && plain.size() % sizeof(qint16) != 0)
        return encodeSector(plain, mask::pkware, level);

    const Tuning tuning{level, quality, huffmanTableFor(mask, quality)};
    QByteArray payload;
    quint8 applied = 0;
    for (const Stage *stage : encodingStages(mask)) {
        if (applied == mask::zlib && stage->mask == mask::bzip2)
            continue; // These two alone would read as LZMA.
        const ByteView input = applied ? asBytes(payload) : plain;
        COFFER_LET(packed, stage->encode(input, tuning));
        // One byte pays for the mask, and one more tells the sector from a stored one.
        if (std::cmp_less_equal(packed.size() + 2, input.size())) {
            payload = std::move(packed);
            applied |= stage->mask;
        }
    }

    // Newer games read ADPCM and Huffman only as a pair.
    if (isLossy(mask) && (mask & ~applied & (adpcmBits | mask::huffman)))
        return encodeSector(plain, mask::pkware, level);
    if (!applied)
        return asChars(plain).toByteArray();
    payload.prepend(char(applied));
    return payload;
}

Result<void> explodeSector(ByteView stored, MutableByteView output, Fit fit)
{
    COFFER_LET(decoded, pkware::explode(stored, output));
    COFFER_TRY(checkEnding(decoded, mask::pkware, fit));
    return completeOutput(output, decoded.size, fit);
}

QByteArray implodeSector(ByteView plain)
{
    return pkware::implode(plain, pkware::Literals::Binary, pkware::dictionaryFor(plain.size()));
}

std::unique_ptr<StreamDecoder> makeSectorDecoder(quint8 mask, std::optional<quint64> plainSize)
{
    switch (mask) {
    case mask::zlib:
        return deflate::makeDecoder();
    case mask::bzip2:
        return bzip2::makeDecoder();
    case mask::lzma:
        return lzma::makeDecoder(plainSize);
    default:
        return nullptr;
    }
}

} // namespace coffer::storm
