#include "core/formats/ba2/ba2texture.h"

#include "core/base/tr.h"

#include <array>

namespace coffer::ba2 {

namespace {

struct FormatRange {
    quint32 first;
    quint32 last;
    FormatSize size;
};

constexpr std::array formatRanges{
    FormatRange{1, 4, {16, false}},  FormatRange{5, 8, {12, false}},  FormatRange{9, 18, {8, false}},
    FormatRange{23, 43, {4, false}}, FormatRange{48, 59, {2, false}}, FormatRange{60, 65, {1, false}},
    FormatRange{70, 72, {8, true}},  FormatRange{73, 78, {16, true}}, FormatRange{79, 81, {8, true}},
    FormatRange{82, 84, {16, true}}, FormatRange{85, 86, {2, false}}, FormatRange{87, 88, {4, false}},
    FormatRange{90, 93, {4, false}}, FormatRange{94, 99, {16, true}}, FormatRange{115, 115, {2, false}},
};

quint64 sideOfMip(quint16 side, int mip)
{
    return std::max(1, side >> std::min(mip, 16));
}

} // namespace

std::optional<FormatSize> formatSize(quint32 dxgiFormat)
{
    for (const FormatRange &range : formatRanges) {
        if (dxgiFormat >= range.first && dxgiFormat <= range.last)
            return range.size;
    }
    return std::nullopt;
}

quint64 Texture::mipSize(int mip) const
{
    const FormatSize unit = formatSize(dxgiFormat).value_or(FormatSize{0, false});
    const auto units = [&](quint16 side) {
        return unit.isBlock ? (sideOfMip(side, mip) + 3) / 4 : sideOfMip(side, mip);
    };
    return units(width) * units(height) * unit.bytes;
}

quint64 Texture::pixelSize() const
{
    quint64 size = 0;
    for (int mip = 0; mip < std::max<int>(mipCount, 1); ++mip)
        size += mipSize(mip);
    return isCubeMap() ? 6 * size : size;
}

Result<std::vector<Chunk>> splitIntoChunks(const Texture &texture)
{
    constexpr quint64 smallestSideOfOwnChunk = 512;
    constexpr int mostOwnChunks = 3;
    const auto lastMip = static_cast<quint16>(texture.mipCount - 1);

    std::vector<Chunk> chunks;
    quint64 rest = texture.pixelSize();
    for (quint16 mip = 0; rest > 0; ++mip) {
        // A cube map has its mips face by face, so they cannot be parted.
        const bool standsAlone = !texture.isCubeMap() && mip < mostOwnChunks
            && sideOfMip(std::min(texture.width, texture.height), mip) >= smallestSideOfOwnChunk;
        const quint64 size = standsAlone ? texture.mipSize(mip) : rest;
        if (size > largestChunk)
            return Error{ErrorCode::LimitExceeded, Tr::tr("a mip or cube map in a BA2 must be smaller than 4 GiB")};
        chunks.push_back({.size = static_cast<quint32>(size), .firstMip = mip, .lastMip = standsAlone ? mip : lastMip});
        rest -= size;
    }
    return chunks;
}

} // namespace coffer::ba2
