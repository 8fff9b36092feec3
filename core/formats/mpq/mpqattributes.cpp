#include "core/formats/mpq/mpqattributes.h"

#include "core/codecs/deflate.h"
#include "core/io/bytereader.h"
#include "core/io/bytewriter.h"

#include <QTimeZone>

namespace coffer::mpq {

namespace {

constexpr quint32 attributesVersion = 100;
constexpr qint64 millisecondsFrom1601To1970 = 11'644'473'600'000;
constexpr quint64 ticksPerMillisecond = 10'000;

quint64 rowSize(quint32 kinds)
{
    return (kinds & attribute::crc32 ? 4 : 0) + (kinds & attribute::time ? 8 : 0)
        + (kinds & attribute::md5 ? md5Size : 0);
}

bool fitsRows(quint64 size, quint32 kinds, quint64 rowCount)
{
    if (size < rowCount * rowSize(kinds))
        return false;
    const quint64 rest = size - rowCount * rowSize(kinds);
    if (rest == 0)
        return true;
    // Writers disagree on how much room the patch bits take.
    return (kinds & attribute::patchBit)
        && (rest == piecesIn(rowCount, 8) || rest == (rowCount + 6) / 8 || rest == rowCount * wordSize);
}

} // namespace

quint64 largestAttributesSize(quint64 blockCount)
{
    return 2 * wordSize + blockCount * (rowSize(~0U) + wordSize);
}

std::optional<Attributes> parseAttributes(ByteView bytes, quint64 blockCount)
{
    ByteReader reader(bytes);
    if (reader.u32() != attributesVersion)
        return std::nullopt;
    Attributes attributes{reader.u32()};
    if (fitsRows(reader.remaining(), attributes.kinds, blockCount))
        attributes.rows.resize(blockCount);
    else if (blockCount > 0 && fitsRows(reader.remaining(), attributes.kinds, blockCount - 1))
        attributes.rows.resize(blockCount - 1); // The file's own row is left out.
    else
        return std::nullopt;

    const auto readColumn = [&](quint32 kind, const auto &readCell) {
        if (attributes.kinds & kind)
            std::ranges::for_each(attributes.rows, readCell);
    };
    readColumn(attribute::crc32, [&](FileAttributes &row) { row.crc32 = reader.u32(); });
    readColumn(attribute::time, [&](FileAttributes &row) { row.time = reader.u64(); });
    readColumn(attribute::md5, [&](FileAttributes &row) { std::ranges::copy(reader.bytes(md5Size), row.md5.begin()); });
    return attributes;
}

QByteArray writeAttributes(const Attributes &attributes)
{
    ByteWriter writer;
    writer.u32(attributesVersion).u32(attributes.kinds);
    const auto writeColumn = [&](quint32 kind, const auto &writeCell) {
        if (attributes.kinds & kind)
            std::ranges::for_each(attributes.rows, writeCell);
    };
    writeColumn(attribute::crc32, [&](const FileAttributes &row) { writer.u32(row.crc32); });
    writeColumn(attribute::time, [&](const FileAttributes &row) { writer.u64(row.time); });
    writeColumn(attribute::md5, [&](const FileAttributes &row) { writer.bytes(asChars(row.md5)); });
    return writer.data();
}

QDateTime fromFileTime(quint64 time)
{
    return QDateTime::fromMSecsSinceEpoch(qint64(time / ticksPerMillisecond) - millisecondsFrom1601To1970,
                                          QTimeZone::utc())
        .toUTC();
}

quint64 toFileTime(const QDateTime &time)
{
    if (!time.isValid())
        return 0;
    return std::max<qint64>(time.toMSecsSinceEpoch() + millisecondsFrom1601To1970, 0) * ticksPerMillisecond;
}

void ContentDigester::add(ByteView piece)
{
    if (piece.empty())
        return;
    if (m_kinds & attribute::crc32)
        m_crc32 = deflate::checksum(piece, m_crc32);
    if (m_kinds & attribute::md5)
        m_md5.addData(asChars(piece));
}

FileAttributes ContentDigester::result() const
{
    FileAttributes attributes{m_crc32};
    if (m_kinds & attribute::md5)
        std::ranges::copy(asBytes(m_md5.resultView()), attributes.md5.begin());
    return attributes;
}

} // namespace coffer::mpq
