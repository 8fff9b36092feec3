#include "core/formats/ba2/ba2datawriter.h"

#include "core/archive/draftchecks.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/codecs/deflate.h"
#include "core/codecs/lz4block.h"
#include "core/formats/ba2/ba2dds.h"

namespace coffer::ba2 {

namespace {

/// What precedes the chunks in the source: a texture's header.
quint64 droppedSize(const DataWriter::Item &item)
{
    return item.entry->source.size() - item.record->size();
}

} // namespace

DataWriter::DataWriter(const WriteOptions &options, OutputFile &file, JobContext &context)
    : m_options(options)
    , m_level(options.level.value_or(compressionLevels(options.codec)->usual))
    , m_file(file)
    , m_context(context)
{
}

Result<void> DataWriter::layOut(std::span<const Item> items) const
{
    return parallelFor(items.size(), m_context, [&](size_t index) -> Result<void> {
        const auto &[entry, record] = items[index];
        if (m_options.kind == Kind::General) {
            record->chunks = {Chunk{.size = static_cast<quint32>(entry->source.size())}};
            return {};
        }
        Result<TextureFile> examined = examineTexture(entry->source, m_context);
        if (!examined)
            return examined.error().file.isEmpty() ? examined.error().inEntry(entry->path) : examined.error();
        record->texture = examined->texture;
        record->chunks = std::move(examined->chunks);
        return {};
    });
}

Result<void> DataWriter::write(std::vector<Item> items)
{
    // Small files are packed side by side; a large one then has all cores to itself.
    const auto sizeOf = [](const Item &item) { return item.entry->source.size(); };
    const auto large =
        std::ranges::stable_partition(items, [](quint64 size) { return size <= largestWholeBuffer; }, sizeOf);

    COFFER_TRY(parallelInOrder(
        items.size() - large.size(), m_context, [&](size_t i) { return 2 * sizeOf(items[i]); },
        [&](size_t i) { return pack(items[i]); },
        [&](size_t i, const QByteArrayList &packed) { return writePacked(items[i], packed); }));
    for (const Item &item : large)
        COFFER_TRY(writeStreamed(item));
    return {};
}

Result<void> DataWriter::finish(const Directory &directory)
{
    const quint64 namesOffset = m_file.size();
    COFFER_TRY(m_file.append(asBytes(writeNames(directory))));
    COFFER_TRY(checkArchiveSize(m_file.size(), m_options.sizeLimit));
    return m_file.writeAt(0, asBytes(writeRecords(directory, namesOffset)));
}

bool DataWriter::keepsPacked(quint64 packedSize, const Chunk &chunk) const
{
    // The game may need every chunk of a texture to be compressed, even one that grows by it.
    return m_options.kind == Kind::Textures ? packedSize <= largestChunk : packedSize < chunk.size;
}

Result<QByteArrayList> DataWriter::pack(const Item &item) const
{
    COFFER_LET(content, item.entry->source.read({.offset = droppedSize(item)}, m_context));
    QByteArrayList stored;
    qsizetype position = 0;
    for (Chunk &chunk : item.record->chunks) {
        const ByteView part = asBytes(content).subspan(position, chunk.size);
        QByteArray packed;
        if (item.entry->compression != Compression::None)
            packed = m_options.codec == Compression::Lz4 ? lz4::compressBlock(part, m_level)
                                                         : deflate::compress(part, m_level);
        chunk.packedSize = keepsPacked(packed.size(), chunk) ? packed.size() : 0;
        stored << (chunk.isCompressed() ? packed : content.mid(position, chunk.size));
        position += chunk.size;
    }
    return stored;
}

Result<void> DataWriter::writePacked(const Item &item, const QByteArrayList &packed)
{
    for (qsizetype index = 0; Chunk & chunk : item.record->chunks) {
        chunk.offset = m_file.size();
        COFFER_TRY(m_file.append(asBytes(packed[index++])));
    }
    m_context.advance(item.entry->source.size());
    return checkArchiveSize(m_file.size(), m_options.sizeLimit);
}

Result<void> DataWriter::writeStreamed(const Item &item)
{
    const Source &source = item.entry->source;
    const bool compresses = item.entry->compression != Compression::None;
    const auto copy = [&](ByteView piece) {
        m_context.advance(compresses ? 0 : piece.size());
        return m_file.append(piece);
    };

    ByteRange range{0, droppedSize(item)};
    m_context.advance(range.size);
    for (Chunk &chunk : item.record->chunks) {
        range = {range.end(), chunk.size};
        chunk.offset = m_file.size();
        if (compresses)
            COFFER_TRY(streamCompressed(source, range));
        const quint64 packedSize = m_file.size() - chunk.offset;
        chunk.packedSize = keepsPacked(packedSize, chunk) ? packedSize : 0;
        if (!chunk.isCompressed()) {
            COFFER_TRY(m_file.resize(chunk.offset));
            COFFER_TRY(source.stream(range, copy, m_context));
        }
        COFFER_TRY(checkArchiveSize(m_file.size(), m_options.sizeLimit));
    }
    return {};
}

Result<void> DataWriter::streamCompressed(const Source &source, ByteRange range)
{
    const auto replay = [&](ByteRange part, const ByteSink &sink) {
        return source.stream({range.offset + part.offset, part.size}, sink, m_context);
    };
    const auto encoder = m_options.codec == Compression::Lz4
        ? lz4::makeBlockEncoder(m_level, replay, m_file.sink(), m_context)
        : deflate::makeEncoder(m_level, m_file.sink(), m_context);
    const auto encode = [&](ByteView piece) {
        m_context.advance(piece.size());
        return encoder->write(piece);
    };
    COFFER_TRY(source.stream(range, encode, m_context));
    return encoder->finish();
}

Result<Record> makeRecord(const QString &path, CodePage codePage)
{
    COFFER_LET(name, encodePath(path, codePage));
    return Record{hashPath(name), name};
}

Result<void> checkFile(Kind kind, const QString &path, quint64 size)
{
    if (kind == Kind::Textures && !path.endsWith(u".dds", Qt::CaseInsensitive)) {
        const QString cause = Tr::tr("a texture BA2 holds only DDS files; put this one in a general BA2");
        return Error{ErrorCode::Unsupported, cause, {}, path};
    }
    if (kind == Kind::General && size > largestChunk)
        return Error{ErrorCode::LimitExceeded, Tr::tr("a file in a BA2 must be smaller than 4 GiB"), {}, path};
    return {};
}

} // namespace coffer::ba2
