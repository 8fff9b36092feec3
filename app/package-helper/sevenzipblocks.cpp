#include "app/package-helper/sevenzipblocks.h"

#include "app/package-helper/lzmachain.h"
#include "core/base/limits.h"

#include <QMap>
#include <QStringList>

#include <array>

namespace coffer::package::sevenzip {

namespace {

constexpr quint64 mostCoders = 64;

struct CoderKind {
    const char *id; ///< In hex.
    const char *name;
    Codec codec = Codec::Unknown;
    lzma_vli filter = LZMA_VLI_UNKNOWN;
};

constexpr std::array coderKinds{
    CoderKind{"00", "Copy", Codec::None},
    CoderKind{"21", "LZMA2", Codec::LzmaChain, LZMA_FILTER_LZMA2},
    CoderKind{"030101", "LZMA", Codec::LzmaChain, LZMA_FILTER_LZMA1EXT},
    CoderKind{"03", "Delta", Codec::Unknown, LZMA_FILTER_DELTA},
    CoderKind{"03030103", "BCJ", Codec::Unknown, LZMA_FILTER_X86},
    CoderKind{"03030205", "PPC", Codec::Unknown, LZMA_FILTER_POWERPC},
    CoderKind{"03030401", "IA64", Codec::Unknown, LZMA_FILTER_IA64},
    CoderKind{"03030501", "ARM", Codec::Unknown, LZMA_FILTER_ARM},
    CoderKind{"03030701", "ARMT", Codec::Unknown, LZMA_FILTER_ARMTHUMB},
    CoderKind{"03030805", "SPARC", Codec::Unknown, LZMA_FILTER_SPARC},
    CoderKind{"0a", "ARM64", Codec::Unknown, LZMA_FILTER_ARM64},
    CoderKind{"0303011b", "BCJ2", Codec::Bcj2},
    CoderKind{"040108", "Deflate", Codec::Deflate},
    CoderKind{"040202", "BZip2", Codec::Bzip2},
    CoderKind{"030401", "PPMd"},
    CoderKind{"040109", "Deflate64"},
    CoderKind{"04f71101", "Zstandard"},
    CoderKind{"06f10701", "AES"},
};

struct Coder {
    QString name{};
    Codec codec = Codec::Unknown;
    lzma_vli filter = LZMA_VLI_UNKNOWN;
    QByteArray properties{};
};

/// 7z's word for a block: coders, whose outputs feed the inputs of others.
struct Folder {
    std::vector<Coder> coders{};
    QMap<quint64, quint64> outputFeeding{}; ///< By input.
    quint64 lastOutput = 0;
    quint64 packedCount = 0;
    QByteArray description{}; ///< As stored.
    QByteArray outputSizes{}; ///< As stored.
    quint64 size = 0;
    std::optional<quint32> crc{};
};

std::vector<std::optional<quint32>> readCrcs(Cursor &cursor, quint64 count)
{
    std::vector<std::optional<quint32>> crcs;
    for (const bool isPresent : readPresence(cursor, count))
        crcs.push_back(isPresent ? std::optional(cursor.u32()) : std::nullopt);
    return crcs;
}

/// Where each packed stream starts, and where the last one ends.
std::vector<quint64> readPackInfo(Cursor &cursor)
{
    std::vector<quint64> bounds{startHeaderSize + readNumber(cursor)};
    const quint64 count = readCount(cursor);
    require(cursor.u8() == Sizes);
    for (quint64 index = 0; index < count; ++index) {
        bounds.push_back(bounds.back() + readNumber(cursor));
        require(bounds[index + 1] >= bounds[index]);
    }
    quint8 mark = cursor.u8();
    if (mark == Crcs) {
        readCrcs(cursor, count);
        mark = cursor.u8();
    }
    require(mark == End);
    return bounds;
}

Coder readCoder(Cursor &cursor, quint64 &inputCount)
{
    const quint8 flags = cursor.u8();
    const QByteArray id = cursor.bytes(flags & 0x0FU).toHex();
    const auto *kind = std::ranges::find_if(coderKinds, [&](const CoderKind &known) { return id == known.id; });
    Coder coder = kind == coderKinds.end() ? Coder{QString::fromLatin1(id)}
                                           : Coder{QString::fromLatin1(kind->name), kind->codec, kind->filter};
    const bool isComplex = flags & 0x10U;
    const quint64 inputs = isComplex ? readNumber(cursor) : 1;
    require(inputs >= 1 && inputs <= mostCoders && (!isComplex || readNumber(cursor) == 1));
    inputCount += inputs;
    if (flags & 0x20U)
        coder.properties = cursor.bytes(readNumber(cursor));
    require(coder.properties.size() <= 256);
    return coder;
}

Folder readFolder(Cursor &cursor)
{
    const quint64 start = cursor.position();
    const quint64 count = readNumber(cursor);
    require(count >= 1 && count <= mostCoders);
    Folder folder;
    quint64 inputCount = 0;
    for (quint64 index = 0; index < count; ++index)
        folder.coders.push_back(readCoder(cursor, inputCount));
    for (quint64 index = 1; index < count; ++index) {
        const quint64 input = readNumber(cursor);
        folder.outputFeeding[input] = readNumber(cursor);
        require(input < inputCount && folder.outputFeeding[input] < count);
    }
    const QList<quint64> boundOutputs = folder.outputFeeding.values();
    while (boundOutputs.contains(folder.lastOutput))
        ++folder.lastOutput;
    folder.packedCount = inputCount - (count - 1);
    for (quint64 index = 0; folder.packedCount > 1 && index < folder.packedCount; ++index)
        readNumber(cursor);
    folder.description = cursor.since(start);
    return folder;
}

std::vector<Folder> readUnpackInfo(Cursor &cursor)
{
    require(cursor.u8() == Folders);
    const quint64 count = readCount(cursor);
    require(cursor.u8() == 0);
    std::vector<Folder> folders;
    while (folders.size() < count)
        folders.push_back(readFolder(cursor));
    require(cursor.u8() == UnpackSizes);
    for (Folder &folder : folders) {
        const quint64 start = cursor.position();
        for (quint64 output = 0; output < folder.coders.size(); ++output) {
            const quint64 size = readNumber(cursor);
            if (output == folder.lastOutput)
                folder.size = size;
        }
        folder.outputSizes = cursor.since(start);
    }
    quint8 mark = cursor.u8();
    if (mark == Crcs) {
        const auto crcs = readCrcs(cursor, count);
        for (size_t index = 0; index < count; ++index)
            folders[index].crc = crcs[index];
        mark = cursor.u8();
    }
    require(mark == End);
    return folders;
}

/// Nothing unless the coders are filters in a row that end in LZMA.
std::optional<QByteArray> lzmaLinksOf(const Folder &folder)
{
    if (folder.packedCount != 1 || folder.coders.size() > LZMA_FILTERS_MAX)
        return std::nullopt;
    QByteArray links;
    quint64 index = folder.lastOutput;
    for (size_t left = folder.coders.size(); left > 0; --left) {
        const Coder &coder = folder.coders[index];
        if (coder.filter == LZMA_VLI_UNKNOWN || (coder.codec == Codec::LzmaChain) != (left == 1))
            return std::nullopt;
        links += lzmaLink(coder.filter, coder.properties);
        index = folder.outputFeeding.value(index);
    }
    return links;
}

/// The header of an archive that holds this folder as its only file.
QByteArray headerOf(const Folder &folder, const quint64 *bounds)
{
    QByteArray header = marks({Header, MainStreams, PackInfo, 0, static_cast<quint8>(folder.packedCount), Sizes});
    for (quint64 index = 0; index < folder.packedCount; ++index)
        header += marks({0xFF}) + littleEndian(bounds[index + 1] - bounds[index]);
    header += marks({End, UnpackInfo, Folders, 1, 0}) + folder.description + marks({UnpackSizes}) + folder.outputSizes;
    header += marks({End, SubStreamsInfo, Crcs, 1, 0, 0, 0, 0, End, End});
    return header + marks({FilesInfo, 1, Names, 9, 0, 'a', 0, 'l', 0, 'l', 0, 0, 0, End, End});
}

Block blockOf(const Folder &folder, const quint64 *bounds)
{
    Block block{bounds[0], bounds[folder.packedCount] - bounds[0], folder.size, Codec::Unknown};
    QStringList names;
    for (const Coder &coder : folder.coders)
        names.append(coder.name);
    names.removeDuplicates();
    block.method = names.join(QLatin1Char(' '));

    const auto countOf = [&](Codec codec) { return std::ranges::count(folder.coders, codec, &Coder::codec); };
    if (const std::optional<QByteArray> links = lzmaLinksOf(folder)) {
        block.codec = Codec::LzmaChain;
        block.settings = *links;
    } else if (countOf(Codec::Bcj2) == 1 && countOf(Codec::LzmaChain) == 3 && folder.coders.size() == 4) {
        block.codec = Codec::Bcj2;
        block.settings = headerOf(folder, bounds);
    } else if (folder.coders.size() == 1 && folder.packedCount == 1 && countOf(Codec::Bcj2) == 0) {
        block.codec = folder.coders.front().codec;
    }

    if (names.contains(QLatin1String("AES")))
        block.obstacle = Problem::Encrypted;
    else if (block.codec == Codec::Unknown)
        block.obstacle = Problem::Method;
    else if (block.codec == Codec::Bcj2 && std::max(block.size, block.storedSize) > largestInMemory)
        block.obstacle = Problem::TooLarge;
    return block;
}

/// Cuts the folders into files. `mark` is the one at hand, and ends as the first that is not for this.
std::vector<Member> readMembers(Cursor &cursor, const std::vector<Folder> &folders, quint8 &mark)
{
    std::vector<quint64> counts(folders.size(), 1);
    if (mark == StreamCounts) {
        std::ranges::generate(counts, [&] { return readCount(cursor); });
        mark = cursor.u8();
    }
    std::vector<Member> members;
    for (size_t index = 0; index < folders.size(); ++index) {
        const Folder &folder = folders[index];
        require(members.size() + counts[index] <= limits::entryCount, Problem::TooManyEntries);
        require(counts[index] <= 1 || mark == Sizes);
        Member member{.block = static_cast<qint32>(index)};
        member.hasCrc = counts[index] == 1 && folder.crc;
        member.crc = folder.crc.value_or(0);
        for (quint64 left = counts[index]; left > 0; --left) {
            member.offset += member.size;
            member.size = left == 1 ? folder.size - member.offset : readNumber(cursor);
            require(fitsIn(member.offset, member.size, folder.size));
            members.push_back(member);
        }
    }
    if (mark == Sizes)
        mark = cursor.u8();
    return members;
}

void readMissingCrcs(Cursor &cursor, std::vector<Member> &members)
{
    const auto crcs = readCrcs(cursor, std::ranges::count(members, false, &Member::hasCrc));
    auto crc = crcs.begin();
    for (Member &member : members) {
        if (member.hasCrc)
            continue;
        member.hasCrc = crc->has_value();
        member.crc = (crc++)->value_or(0);
    }
}

} // namespace

Streams readStreams(Cursor &cursor)
{
    quint8 mark = cursor.u8();
    if (mark == End)
        return {};
    require(mark == PackInfo);
    const std::vector<quint64> bounds = readPackInfo(cursor);
    require(cursor.u8() == UnpackInfo);
    const std::vector<Folder> folders = readUnpackInfo(cursor);

    Streams streams;
    size_t packed = 0;
    for (const Folder &folder : folders) {
        require(packed + folder.packedCount < bounds.size());
        streams.blocks.push_back(blockOf(folder, &bounds[packed]));
        packed += folder.packedCount;
    }

    mark = cursor.u8();
    const bool hasSubStreams = mark == SubStreamsInfo;
    if (hasSubStreams)
        mark = cursor.u8();
    streams.members = readMembers(cursor, folders, mark);
    if (mark == Crcs) {
        readMissingCrcs(cursor, streams.members);
        mark = cursor.u8();
    }
    require(mark == End && (!hasSubStreams || cursor.u8() == End));
    return streams;
}

} // namespace coffer::package::sevenzip
