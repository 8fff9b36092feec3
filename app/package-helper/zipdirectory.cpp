#include "app/package-helper/zipdirectory.h"

#include "app/package-helper/channel.h"
#include "app/package-helper/cursor.h"
#include "app/package-helper/lzmachain.h"
#include "app/package-helper/remotefile.h"
#include "core/base/limits.h"

#include <array>
#include <functional>

namespace coffer::package::zip {

namespace {

constexpr quint32 localMagic = 0x04034B50;
constexpr quint32 centralMagic = 0x02014B50;
constexpr quint32 end64Magic = 0x06064B50;
constexpr quint32 locatorMagic = 0x07064B50;
constexpr quint64 localSize = 30;
constexpr quint64 centralSize = 46;
constexpr quint64 endSize = 22;
constexpr quint64 end64Size = 56;
constexpr quint64 locatorSize = 20;
constexpr quint16 encryptedFlag = 1;
constexpr quint16 utf8Flag = 0x800;
constexpr quint16 zip64Extra = 1;
constexpr quint16 unicodePathExtra = 0x7075;

struct Method {
    quint16 number;
    const char *name;
    Codec codec = Codec::Unknown;
};

constexpr std::array methods{
    Method{0, "Store", Codec::None},
    Method{1, "Shrink"},
    Method{6, "Implode"},
    Method{8, "Deflate", Codec::Deflate},
    Method{9, "Deflate64"},
    Method{12, "BZip2", Codec::Bzip2},
    Method{14, "LZMA", Codec::LzmaChain},
    Method{93, "Zstandard", Codec::Zstd},
    Method{95, "xz", Codec::Xz},
    Method{96, "JPEG"},
    Method{97, "WavPack"},
    Method{98, "PPMd"},
    Method{99, "AES"},
};

struct Extent {
    quint64 offset = 0;
    quint64 size = 0;
    quint64 count = 0;
};

struct Record {
    quint64 offset = 0;
    quint64 localOffset = 0;
    quint64 storedSize = 0;
    quint16 flags = 0;
    quint16 method = 0;
    Member member{};
};

/// Replaces the figures if a zip64 record lies before the ordinary end.
void readEnd64(RemoteFile &file, quint64 endOffset, Extent &extent)
{
    if (endOffset < locatorSize)
        return;
    Cursor locator(file.bytesAt(endOffset - locatorSize, locatorSize));
    if (locator.u32() != locatorMagic)
        return;
    require(locator.u32() == 0, Problem::Split);
    Cursor end(file.bytesAt(locator.u64(), end64Size));
    require(end.u32() == end64Magic);
    end.skip(28);
    extent.count = end.u64();
    extent.size = end.u64();
    extent.offset = end.u64();
}

Extent findDirectory(RemoteFile &file)
{
    const quint64 tailSize = std::min<quint64>(file.size(), endSize + 0xFFFF);
    const quint64 tailOffset = file.size() - tailSize;
    require(tailSize >= endSize, Problem::NoDirectory);
    const QByteArray tail = file.bytesAt(tailOffset, tailSize);
    const auto found = tail.lastIndexOf("PK\5\6", static_cast<int>(tailSize - endSize));
    require(found >= 0, Problem::NoDirectory);

    Cursor end(tail.mid(found + 4));
    const quint16 disk = end.u16();
    require(disk == 0 || disk == 0xFFFF, Problem::Split);
    end.skip(4);
    Extent extent;
    extent.count = end.u16();
    extent.size = end.u32();
    extent.offset = end.u32();
    readEnd64(file, tailOffset + found, extent);
    require(extent.count <= limits::entryCount, Problem::TooManyEntries);
    require(fitsIn(extent.offset, extent.size, tailOffset + found));
    return extent;
}

void readExtras(Cursor extras, Record &record)
{
    Member &member = record.member;
    while (extras.remaining() >= 4) {
        const quint16 id = extras.u16();
        const quint16 size = extras.u16();
        Cursor field(extras.bytes(std::min<quint64>(size, extras.remaining())));
        if (id == zip64Extra) {
            for (quint64 *value : {&member.size, &record.storedSize, &record.localOffset}) {
                if (*value == 0xFFFFFFFF)
                    *value = field.u64();
            }
        } else if (id == unicodePathExtra && field.remaining() > 5 && field.u8() == 1) {
            // The checksum of the ordinary name tells whether an older program has renamed the file since.
            const auto *name = reinterpret_cast<const quint8 *>(member.name.constData());
            if (field.u32() == lzma_crc32(name, member.name.size(), 0)) {
                member.name = field.bytes(field.remaining());
                member.naming = Member::Naming::Utf8;
            }
        }
    }
}

Record readRecord(RemoteFile &file, quint64 &offset)
{
    Record record{offset};
    Member &member = record.member;
    Cursor fixed(file.bytesAt(offset, centralSize));
    require(fixed.u32() == centralMagic);
    const int system = fixed.u16() >> 8U;
    const bool isFromUnix = system == 3 || system == 19;
    fixed.skip(2);
    record.flags = fixed.u16();
    record.method = fixed.u16();
    fixed.skip(4);
    member.hasCrc = true;
    member.crc = fixed.u32();
    record.storedSize = fixed.u32();
    member.size = fixed.u32();
    const quint64 nameSize = fixed.u16();
    const quint64 extrasSize = fixed.u16();
    const quint64 commentSize = fixed.u16();
    fixed.skip(4);
    const quint32 attributes = fixed.u32();
    record.localOffset = fixed.u32();

    member.name = file.bytesAt(offset + centralSize, nameSize);
    if (record.flags & utf8Flag)
        member.naming = Member::Naming::Utf8;
    else if (!isFromUnix)
        member.naming = Member::Naming::Dos;
    readExtras(Cursor(file.bytesAt(offset + centralSize + nameSize, extrasSize)), record);
    if (member.size == 0 && (member.name.endsWith('/') || member.name.endsWith('\\')))
        member.kind = Member::Kind::Folder;
    else if (isFromUnix)
        member.kind = kindOfMode(attributes >> 16U);
    offset += centralSize + nameSize + extrasSize + commentSize;
    return record;
}

void forEachRecord(quint64 fileSize, const std::function<void(Record &)> &visit)
{
    RemoteFile file(0, fileSize);
    const Extent extent = findDirectory(file);
    // By size, since some writers let the count wrap at 65,536.
    quint64 count = 0;
    for (quint64 offset = extent.offset; offset < extent.offset + extent.size; ++count) {
        Record record = readRecord(file, offset);
        visit(record);
    }
    require(count >= extent.count);
}

void findContent(RemoteFile &file, const Record &record, Block &block)
{
    Cursor local(file.bytesAt(record.localOffset, localSize));
    require(local.u32() == localMagic, Problem::DamagedData);
    local.skip(22);
    block.offset = record.localOffset + localSize + local.u16();
    block.offset += local.u16();
    if (block.codec != Codec::LzmaChain)
        return;
    // A version and the size of the properties come first.
    constexpr quint64 prefixSize = 9;
    require(block.storedSize >= prefixSize, Problem::DamagedData);
    block.settings = lzmaLink(LZMA_FILTER_LZMA1EXT, file.bytesAt(block.offset + 4, 5));
    block.offset += prefixSize;
    block.storedSize -= prefixSize;
}

Block blockOf(RemoteFile &file, const Record &record)
{
    Block block{record.localOffset, record.storedSize, record.member.size};
    const auto *method = std::ranges::find(methods, record.method, &Method::number);
    const bool isKnown = method != methods.end();
    block.codec = isKnown ? method->codec : Codec::Unknown;
    block.method = isKnown ? QString::fromLatin1(method->name) : QString::number(record.method);
    try {
        require(!(record.flags & encryptedFlag), Problem::Encrypted);
        require(block.codec != Codec::Unknown, Problem::Method);
        findContent(file, record, block);
    } catch (const Failure &failure) {
        block.obstacle = failure.problem;
    }
    return block;
}

} // namespace

void sendDirectory(quint64 fileSize)
{
    RemoteFile file(0, fileSize);
    qint32 blockCount = 0;
    forEachRecord(fileSize, [&](Record &record) {
        if (record.member.kind == Member::Kind::File && record.member.size > 0) {
            channel::send(Message::ofRecord(Say::FoundBlock, blockOf(file, record)));
            record.member.block = blockCount++;
        }
        channel::send(Message::ofRecord(Say::FoundMember, record.member));
    });
}

void markNamesAsUtf8(quint64 fileSize)
{
    forEachRecord(fileSize, [](const Record &record) {
        const QByteArray flags = littleEndian<quint16>(record.flags | utf8Flag);
        channel::send(Message::of(Say::Write, record.offset + 8, flags));
        channel::send(Message::of(Say::Write, record.localOffset + 6, flags));
    });
}

} // namespace coffer::package::zip
