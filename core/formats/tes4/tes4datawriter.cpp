#include "core/formats/tes4/tes4datawriter.h"

#include "core/archive/draftchecks.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/codecs/deflate.h"
#include "core/codecs/lz4.h"
#include "core/io/bytewriter.h"

namespace coffer::tes4 {

DataWriter::DataWriter(const Directory &directory, const WriteOptions &options, OutputFile &file, JobContext &context)
    : m_directory(directory)
    , m_sizeLimit(options.sizeLimit)
    , m_level(options.level.value_or(compressionLevels(directory.header.codec())->usual))
    , m_file(file)
    , m_context(context)
{
}

Result<void> DataWriter::write(std::vector<Item> items)
{
    // Small files are packed side by side; a large one then has all cores to itself.
    const auto large = std::ranges::stable_partition(
        items, [](const Item &item) { return item.entry->source.size() <= largestWholeBuffer; });

    COFFER_TRY(parallelInOrder(
        items.size() - large.size(), m_context, [&](size_t i) { return 2 * items[i].entry->source.size(); },
        [&](size_t i) { return pack(*items[i].entry); },
        [&](size_t i, const Packed &packed) { return writePacked(items[i], packed); }));
    for (const Item &item : large)
        COFFER_TRY(writeStreamed(item));
    return {};
}

Result<DataWriter::Packed> DataWriter::pack(const DraftEntry &entry) const
{
    COFFER_LET(content, entry.source.read({}, m_context));
    if (entry.compression == Compression::None)
        return Packed{content, false};

    COFFER_LET(compressed,
               m_directory.header.codec() == Compression::Lz4 ? lz4::compressFrame(asBytes(content), m_level)
                                                              : deflate::compress(asBytes(content), m_level));
    const bool shrinks = compressed.size() + originalSizeFieldSize < entry.source.size();
    return Packed{shrinks ? compressed : content, shrinks};
}

Result<void> DataWriter::writePacked(const Item &item, const Packed &packed)
{
    COFFER_TRY(beginRecord(item, packed.isCompressed));
    COFFER_TRY(m_file.append(asBytes(packed.bytes)));
    m_context.advance(item.entry->source.size());
    return endRecord(item);
}

Result<void> DataWriter::writeStreamed(const Item &item)
{
    const Source &source = item.entry->source;
    if (item.entry->compression == Compression::None) {
        COFFER_TRY(beginRecord(item, false));
        COFFER_TRY(copyContent(source, m_file, m_context));
        return endRecord(item);
    }

    COFFER_TRY(beginRecord(item, true));
    const quint64 start = m_file.size();
    COFFER_TRY(streamCompressed(source));
    if (m_file.size() - start + originalSizeFieldSize >= source.size()) {
        COFFER_TRY(m_file.resize(item.record->offset));
        COFFER_TRY(beginRecord(item, false));
        COFFER_TRY(source.stream({}, m_file.sink(), m_context));
    }
    return endRecord(item);
}

Result<void> DataWriter::streamCompressed(const Source &source)
{
    const auto encoder = m_directory.header.codec() == Compression::Lz4
        ? lz4::makeFrameEncoder(m_level, m_file.sink(), m_context)
        : deflate::makeEncoder(m_level, m_file.sink(), m_context);
    const auto encode = [&](ByteView piece) {
        m_context.advance(piece.size());
        return encoder->write(piece);
    };
    COFFER_TRY(source.stream({}, encode, m_context));
    return encoder->finish();
}

Result<void> DataWriter::beginRecord(const Item &item, bool isCompressed)
{
    FileRecord &record = *item.record;
    record.offset = static_cast<quint32>(m_file.size());
    record.isCompressed = isCompressed;

    ByteWriter prefix;
    if (m_directory.header.embedsNames())
        prefix.bytes(embeddedName(m_directory, record));
    if (isCompressed)
        prefix.u32(item.entry->source.size());
    return m_file.append(prefix.view());
}

Result<void> DataWriter::endRecord(const Item &item)
{
    const quint64 storedSize = m_file.size() - item.record->offset;
    COFFER_TRY(checkStoredSize(storedSize, item.entry->path));
    item.record->storedSize = static_cast<quint32>(storedSize);
    return checkArchiveSize(m_file.size(), m_sizeLimit);
}

Result<void> checkStoredSize(quint64 size, const QString &path)
{
    if (size <= largestStoredSize)
        return {};
    return Error{ErrorCode::LimitExceeded, Tr::tr("a file in a BSA must be stored in less than 1 GiB"), {}, path};
}

Findings checkSizes(const Draft &draft, quint64 otherSize, quint64 sizeLimit)
{
    Findings findings;
    // What is to be compressed can be judged only while it is written.
    quint64 size = headerSize + otherSize + draft.size() * fileRecordSize;
    for (const DraftEntry &entry : draft) {
        const bool isStored = entry.compression == Compression::None;
        size += isStored ? entry.source.size() : 0;
        if (entry.source.size() >= 4_GiB) {
            const QString cause = Tr::tr("a file in a BSA must be smaller than 4 GiB");
            findings.push_back(Finding::fault({ErrorCode::LimitExceeded, cause, {}, entry.path}));
        } else if (const auto fits = checkStoredSize(isStored ? entry.source.size() : 0, entry.path); !fits) {
            findings.push_back(Finding::fault(fits.error()));
        }
    }
    if (const Result<void> fits = checkArchiveSize(size, sizeLimit); !fits)
        findings.push_back(Finding::fault(fits.error()));
    return findings;
}

} // namespace coffer::tes4
