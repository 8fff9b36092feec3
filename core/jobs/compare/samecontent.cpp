#include "core/jobs/compare/samecontent.h"

#include "core/content/image/ddsheader.h"

#include <QCryptographicHash>

namespace coffer {

namespace {

constexpr quint64 mostHeldBytes = 8_MiB;

/// The content from `start` on.
struct Tail {
    const Source &source;
    quint64 start = 0;

    quint64 size() const { return source.size() - start; }
};

/// Within the first `size` bytes, which both have.
Result<std::optional<quint64>> findMismatch(Tail held, Tail streamed, quint64 size, JobContext &context)
{
    COFFER_LET(expected, held.source.read({held.start, size}, context));
    ByteView rest = asBytes(expected);
    std::optional<quint64> mismatch;
    const auto check = [&](ByteView piece) -> Result<void> {
        if (asChars(rest).startsWith(asChars(piece))) {
            rest = rest.subspan(piece.size());
            return {};
        }
        mismatch = std::ranges::mismatch(rest, piece).in1 - asBytes(expected).begin();
        return Error::cancelled(); // Only ends the stream.
    };
    if (const Result<void> read = streamed.source.stream({streamed.start, size}, check, context); !read && !mismatch)
        return read.error();
    return mismatch;
}

Result<bool> areEqual(Tail first, Tail second, JobContext &context)
{
    if (first.size() != second.size())
        return false;
    COFFER_LET(mismatch, findMismatch(first, second, std::min(first.size(), mostHeldBytes), context));
    if (mismatch || first.size() <= mostHeldBytes)
        return !mismatch;
    // A packed entry is unpacked from its start for each read, so going on in step would take quadratic time.
    COFFER_LET(firstDigest, contentDigest(first.source, first.start + mostHeldBytes, context));
    COFFER_LET(secondDigest, contentDigest(second.source, second.start + mostHeldBytes, context));
    return firstDigest == secondDigest;
}

bool hasRebuiltHeader(const Source &source)
{
    const Source::EntryOrigin *origin = source.entryOrigin();
    return origin && origin->archive->entry(origin->index).hasRebuiltHeader;
}

/// Nothing unless the content is a DDS texture.
Result<std::optional<dds::Header>> textureHeader(const Source &source, JobContext &context)
{
    COFFER_LET(start, source.read({.size = dds::longestHeader}, context));
    const Result<dds::Header> header = dds::parseHeader(asBytes(start));
    // A palette is part of the header, and yet decides the colours.
    constexpr quint64 longestWithoutPalette = 148;
    return header && header->dataOffset <= longestWithoutPalette ? std::optional(*header) : std::nullopt;
}

bool describeSameTexture(const ImageInfo &first, const ImageInfo &second)
{
    const auto facts = [](const ImageInfo &info) {
        return std::tie(info.formatName, info.size, info.levelCount, info.layerCount, info.faces, info.depth);
    };
    return facts(first) == facts(second);
}

Result<bool> areSameTexture(const Source &first, const Source &second, JobContext &context)
{
    // The two forms of the header differ by the DX10 extension.
    constexpr quint64 extensionSize = 20;
    const auto [smaller, larger] = std::minmax({first.size(), second.size()});
    if (larger != smaller && larger - smaller != extensionSize)
        return false;
    COFFER_LET(firstHeader, textureHeader(first, context));
    if (!firstHeader)
        return false;
    COFFER_LET(secondHeader, textureHeader(second, context));
    if (!secondHeader || !describeSameTexture(firstHeader->claimed, secondHeader->claimed))
        return false;
    return areEqual({first, firstHeader->dataOffset}, {second, secondHeader->dataOffset}, context);
}

} // namespace

Result<Likeness> compareContent(const Source &first, const Source &second, JobContext &context)
{
    COFFER_LET(isIdentical, areEqual({first}, {second}, context));
    if (isIdentical)
        return Likeness::Identical;
    COFFER_LET(isSameTexture, areSameTexture(first, second, context));
    if (!isSameTexture)
        return Likeness::Different;
    return hasRebuiltHeader(first) || hasRebuiltHeader(second) ? Likeness::SameTexture : Likeness::OtherHeader;
}

Result<std::optional<quint64>> firstDifference(const Source &first, const Source &second, JobContext &context)
{
    const quint64 shared = std::min(first.size(), second.size());
    COFFER_LET(mismatch, findMismatch({first}, {second}, std::min(shared, mostHeldBytes), context));
    if (!mismatch && first.size() != second.size() && shared <= mostHeldBytes)
        return shared;
    return mismatch;
}

Result<QByteArray> contentDigest(const Source &source, quint64 offset, JobContext &context)
{
    QCryptographicHash hash(QCryptographicHash::Blake2b_256);
    const auto add = [&](ByteView piece) {
        hash.addData(asChars(piece));
        return context.checkCancelled();
    };
    COFFER_TRY(source.stream({offset}, add, context));
    return hash.result();
}

} // namespace coffer
