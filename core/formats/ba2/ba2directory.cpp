#include "core/formats/ba2/ba2directory.h"

#include "core/archive/archive.h"
#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/io/bytereader.h"
#include "core/io/bytewriter.h"

#include <numeric>

namespace coffer::ba2 {

namespace {

constexpr quint64 commonHeaderSize = 24;
constexpr quint32 chunkMarker = 0xBAADF00D;
constexpr quint32 zlibCodecNumber = 0;
constexpr quint32 lz4CodecNumber = 3;

constexpr quint64 recordHeadSize(Kind kind)
{
    return kind == Kind::General ? 16 : 24;
}

constexpr quint64 chunkFieldsSize(Kind kind)
{
    return kind == Kind::General ? 20 : 24;
}

/// Reads a table whose length is known only at its end.
class TableReader
{
public:
    TableReader(const InputFile &file, quint64 offset)
        : m_file(file)
        , m_position(offset)
        , m_bufferOffset(offset)
    {
    }

    /// Valid until the next call.
    Result<ByteReader> take(quint64 size)
    {
        if (m_position + size > m_bufferOffset + m_buffer.size()) {
            COFFER_TRY(m_file.checkRange({m_position, size}));
            COFFER_LET(bytes, m_file.read(ByteRange{m_position, std::max(size, 64_KiB)}.clampedTo(m_file.size())));
            m_buffer = std::move(bytes);
            m_bufferOffset = m_position;
        }
        return ByteReader(
            asBytes(m_buffer).subspan(std::exchange(m_position, m_position + size) - m_bufferOffset, size));
    }

private:
    const InputFile &m_file;
    quint64 m_position;
    quint64 m_bufferOffset;
    QByteArray m_buffer;
};

Result<Version> versionOf(quint32 number)
{
    using enum Version;
    for (const Version known : {Fallout4, Starfield, StarfieldWithCodec, Fallout4Update7, Fallout4Update8}) {
        if (number == quint32(known))
            return known;
    }
    return Error{ErrorCode::Unsupported,
                 Tr::tr("BA2 version %1 is not supported; Coffer knows 1, 2, 3, 7 and 8").arg(number)};
}

Result<Kind> kindOf(QByteArrayView tag)
{
    for (const Kind kind : {Kind::General, Kind::Textures}) {
        if (tag == tagOf(kind))
            return kind;
    }
    if (tag == "GNMF")
        return Error{ErrorCode::Unsupported, Tr::tr("GNMF (PlayStation texture) archives are not supported")};
    const QString cause = Tr::tr("the BA2 format \"%1\" is not supported; Coffer knows GNRL and DX10");
    return Error{ErrorCode::Unsupported, cause.arg(printable(QString::fromLatin1(tag)))};
}

Result<void> readStarfieldFields(TableReader &table, Header &header)
{
    const bool hasCodec = header.version == Version::StarfieldWithCodec;
    COFFER_LET(fields, table.take(hasCodec ? 12 : 8));
    header.starfieldField = fields.u64();
    const quint32 codec = hasCodec ? fields.u32() : zlibCodecNumber;
    if (codec != zlibCodecNumber && codec != lz4CodecNumber) {
        return Error{ErrorCode::Unsupported,
                     Tr::tr("BA2 compression method %1 is not supported; Coffer knows zlib and LZ4").arg(codec)};
    }
    header.codec = codec == lz4CodecNumber ? Compression::Lz4 : Compression::Zlib;
    return {};
}

Result<Record> readRecord(TableReader &table, Kind kind, quint64 number)
{
    COFFER_LET(head, table.take(recordHeadSize(kind)));
    Record record{{head.u32(), head.u32(), head.u32()}};
    head.skip(1);
    record.chunks.resize(head.u8());
    if (const quint16 size = head.u16(); size != recordHeadSize(kind)) {
        const QString cause = Tr::tr("record %L1 is damaged: it gives its size as %L2 instead of %L3");
        return Error{ErrorCode::Damaged, cause.arg(number).arg(size).arg(recordHeadSize(kind))};
    }
    if (kind == Kind::Textures)
        record.texture = {head.u16(), head.u16(), head.u8(), head.u8(), head.u8(), head.u8()};

    COFFER_LET(fields, table.take(record.chunks.size() * chunkFieldsSize(kind)));
    for (Chunk &chunk : record.chunks) {
        chunk = {fields.u64(), fields.u32(), fields.u32()};
        if (kind == Kind::Textures) {
            chunk.firstMip = fields.u16();
            chunk.lastMip = fields.u16();
        }
        if (fields.u32() != chunkMarker)
            return Error{ErrorCode::Damaged, Tr::tr("record %L1 is damaged: it lacks its end marker").arg(number)};
    }
    return record;
}

Result<void> readNames(const InputFile &file, quint64 offset, std::vector<Record> &records)
{
    const Error truncated{ErrorCode::Truncated,
                          Tr::tr("the archive is truncated or damaged: its table of names lies past its end")};
    if (offset > file.size())
        return truncated;
    TableReader table(file, offset);
    for (Record &record : records) {
        Result<ByteReader> field = table.take(2);
        const quint16 length = field ? field->u16() : 0;
        if (length > limits::pathBytes) {
            const QString cause = Tr::tr("the table of names is damaged, or has a path past the limit of %L1 bytes");
            return Error{ErrorCode::LimitExceeded, cause.arg(limits::pathBytes)};
        }
        if (field)
            field = table.take(length);
        if (!field)
            return field.error().code == ErrorCode::Truncated ? truncated : field.error();
        record.name = asChars(field->bytes(length)).toByteArray();
    }
    return {};
}

} // namespace

quint64 Record::size() const
{
    return std::transform_reduce(chunks.begin(), chunks.end(), quint64(0), std::plus(),
                                 [](const Chunk &chunk) { return quint64(chunk.size); });
}

quint64 Record::storedSize() const
{
    return std::transform_reduce(chunks.begin(), chunks.end(), quint64(0), std::plus(),
                                 [](const Chunk &chunk) { return chunk.stored().size; });
}

bool Record::isCompressed() const
{
    return std::ranges::any_of(chunks, &Chunk::isCompressed);
}

QByteArrayView tagOf(Kind kind)
{
    return kind == Kind::General ? "GNRL" : "DX10";
}

Result<Directory> readDirectory(const InputFile &file)
{
    TableReader table(file, 0);
    COFFER_LET(fields, table.take(commonHeaderSize));
    fields.skip(magic.size());
    COFFER_LET(version, versionOf(fields.u32()));
    COFFER_LET(kind, kindOf(asChars(fields.bytes(4))));
    const quint64 count = fields.u32();
    const quint64 namesOffset = fields.u64();

    Directory directory{{.version = version, .kind = kind, .hasNames = namesOffset != 0 || count == 0}};
    if (directory.header.isStarfield())
        COFFER_TRY(readStarfieldFields(table, directory.header));
    COFFER_TRY(file.checkRange({commonHeaderSize, count * recordHeadSize(kind)}));
    COFFER_TRY(Archive::checkEntryCount(count));

    directory.records.reserve(count);
    while (directory.records.size() < count) {
        COFFER_LET(record, readRecord(table, kind, directory.records.size()));
        directory.records.push_back(std::move(record));
    }
    if (directory.header.hasNames)
        COFFER_TRY(readNames(file, namesOffset, directory.records));
    return directory;
}

QByteArray writeRecords(const Directory &directory, quint64 namesOffset)
{
    const Header &header = directory.header;
    ByteWriter out;
    out.bytes(magic).u32(quint32(header.version)).bytes(tagOf(header.kind)).u32(directory.records.size());
    out.u64(header.hasNames ? namesOffset : 0);
    if (header.isStarfield())
        out.u64(header.starfieldField);
    if (header.version == Version::StarfieldWithCodec)
        out.u32(header.codec == Compression::Lz4 ? lz4CodecNumber : zlibCodecNumber);

    const bool hasTextures = header.kind == Kind::Textures;
    for (const Record &record : directory.records) {
        out.u32(record.hash.stem).u32(record.hash.extension).u32(record.hash.folder);
        out.u8(0).u8(record.chunks.size()).u16(recordHeadSize(header.kind));
        if (hasTextures) {
            const Texture &texture = record.texture;
            out.u16(texture.height).u16(texture.width).u8(texture.mipCount).u8(texture.dxgiFormat);
            out.u8(texture.flags).u8(texture.tileMode);
        }
        for (const Chunk &chunk : record.chunks) {
            out.u64(chunk.offset).u32(chunk.packedSize).u32(chunk.size);
            if (hasTextures)
                out.u16(chunk.firstMip).u16(chunk.lastMip);
            out.u32(chunkMarker);
        }
    }
    return out.data();
}

QByteArray writeNames(const Directory &directory)
{
    if (!directory.header.hasNames)
        return {};
    ByteWriter out;
    for (const Record &record : directory.records)
        out.u16(record.name.size()).bytes(record.name);
    return out.data();
}

std::vector<std::pair<size_t, size_t>> findEqualHashes(std::span<const Record> records)
{
    std::vector<size_t> order(records.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](size_t index) { return records[index].hash; });
    std::vector<std::pair<size_t, size_t>> pairs;
    for (size_t i = 1; i < order.size(); ++i) {
        if (records[order[i]].hash == records[order[i - 1]].hash)
            pairs.emplace_back(order[i], order[i - 1]);
    }
    std::ranges::sort(pairs);
    return pairs;
}

} // namespace coffer::ba2
