#include "app/package-helper/sevenzipdirectory.h"

#include "app/package-helper/channel.h"
#include "app/package-helper/sevenzipblocks.h"
#include "app/package-helper/unpack.h"
#include "core/base/limits.h"

#include <QMap>

namespace coffer::package::sevenzip {

namespace {

constexpr quint64 largestHeader = quint64(512) << 20U;
constexpr quint32 folderAttribute = 0x10;
constexpr quint32 reparsePointAttribute = 0x400;
constexpr quint32 unixModeAttribute = 0x8000;

QByteArray unpackHeader(Cursor cursor, quint64 fileSize)
{
    const Streams streams = readStreams(cursor);
    require(streams.blocks.size() == 1 && streams.members.size() == 1);
    const Block &block = streams.blocks.front();
    require(fitsIn(block.offset, block.storedSize, fileSize) && block.size <= largestHeader);
    QByteArray header = Unpacker(block).read(block.size);
    require(!streams.members.front().hasCrc || streams.members.front().crc == crcOf(header));
    return header;
}

/// Empty if the archive is.
QByteArray readHeader(quint64 fileSize)
{
    RemoteFile file(0, fileSize);
    Cursor start(file.bytesAt(8, startHeaderSize - 8));
    const quint32 pointerCrc = start.u32();
    const quint64 offset = start.u64();
    const quint64 size = start.u64();
    const quint32 crc = start.u32();
    require(pointerCrc == crcOf(start.since(4)));
    require(fitsIn(offset, size, fileSize - startHeaderSize), Problem::NoDirectory);
    require(size <= largestHeader);
    const QByteArray header = file.bytesAt(startHeaderSize + offset, size);
    require(crc == crcOf(header));
    return header.startsWith(char(EncodedHeader)) ? unpackHeader(Cursor(header.mid(1)), fileSize) : header;
}

QByteArray readName(Cursor &names)
{
    QString name;
    while (names.remaining() > 0) {
        const quint16 unit = names.u16();
        if (unit == 0)
            break;
        name += QChar(unit);
        require(name.size() <= limits::pathBytes, Problem::NameTooLong);
    }
    return name.toUtf8();
}

/// What the header tells of all the files, one property after another.
class FileTable
{
public:
    explicit FileTable(Cursor &cursor)
        : m_count(readCount(cursor))
    {
        for (quint8 mark = cursor.u8(); mark != End; mark = cursor.u8())
            m_properties[mark] = cursor.bytes(readNumber(cursor));
    }

    quint64 count() const { return m_count; }

    std::vector<bool> bits(Mark mark, quint64 bitCount) const
    {
        Cursor cursor(m_properties.value(mark));
        return m_properties.contains(mark) ? readBits(cursor, bitCount) : std::vector<bool>(bitCount);
    }

    /// After the byte that says they are stored here.
    Cursor names() const { return Cursor(m_properties.value(Names).mid(1)); }

    std::vector<quint32> attributes() const
    {
        std::vector<quint32> values(m_count);
        if (!m_properties.contains(Attributes))
            return values;
        Cursor cursor(m_properties.value(Attributes));
        const std::vector<bool> isPresent = readPresence(cursor, m_count);
        require(cursor.u8() == 0);
        for (size_t index = 0; index < m_count; ++index)
            values[index] = isPresent[index] ? cursor.u32() : 0;
        return values;
    }

private:
    quint64 m_count;
    QMap<quint8, QByteArray> m_properties;
};

bool isLink(quint32 attributes)
{
    const bool hasMode = attributes & unixModeAttribute;
    return hasMode ? kindOfMode(attributes >> 16U) == Member::Kind::Link : attributes & reparsePointAttribute;
}

void sendMembers(const FileTable &table, const std::vector<Member> &withContent)
{
    const std::vector<bool> hasNoContent = table.bits(EmptyStreams, table.count());
    const quint64 emptyCount = std::count(hasNoContent.begin(), hasNoContent.end(), true);
    require(table.count() - emptyCount == withContent.size());
    const std::vector<bool> isEmptyFile = table.bits(EmptyFiles, emptyCount);
    const std::vector<bool> isDeletion = table.bits(AntiFiles, emptyCount);
    const std::vector<quint32> attributes = table.attributes();
    Cursor names = table.names();

    size_t empty = 0;
    for (size_t index = 0; index < table.count(); ++index) {
        Member member = hasNoContent[index] ? Member() : withContent[index - empty];
        member.name = readName(names);
        member.naming = Member::Naming::Utf8;
        if (isLink(attributes[index]))
            member.kind = Member::Kind::Link;
        else if (hasNoContent[index] && isDeletion[empty])
            member.kind = Member::Kind::Special;
        else if (hasNoContent[index] && (!isEmptyFile[empty] || (attributes[index] & folderAttribute)))
            member.kind = Member::Kind::Folder;
        empty += hasNoContent[index] ? 1 : 0;
        channel::send(Message::ofRecord(Say::FoundMember, member));
    }
}

} // namespace

void sendDirectory(quint64 fileSize)
{
    Cursor cursor(readHeader(fileSize));
    if (cursor.remaining() == 0)
        return;
    require(cursor.u8() == Header);
    Streams streams;
    quint8 mark = cursor.u8();
    if (mark == MainStreams) {
        streams = readStreams(cursor);
        mark = cursor.u8();
    }
    for (const Block &block : streams.blocks)
        channel::send(Message::ofRecord(Say::FoundBlock, block));
    if (mark == FilesInfo)
        sendMembers(FileTable(cursor), streams.members);
    else
        require(mark == End && streams.members.empty());
}

} // namespace coffer::package::sevenzip
