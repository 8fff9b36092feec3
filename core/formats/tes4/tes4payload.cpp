#include "core/formats/tes4/tes4payload.h"

#include "core/codecs/deflate.h"
#include "core/codecs/lz4.h"
#include "core/formats/tes4/tes4hash.h"
#include "core/io/bytereader.h"

namespace coffer::tes4 {

namespace {

/// Neither codec can do better than deflate's 258 bytes for two bits.
constexpr quint64 bestRatio = 1032;

/// Serves small reads at rising offsets from one larger one.
class ReadAhead
{
public:
    explicit ReadAhead(const InputFile &file)
        : m_file(file)
    {
    }

    /// Shorter than asked where the file ends or fails.
    ByteView read(ByteRange range)
    {
        if (range.offset < m_offset || range.end() > m_offset + m_bytes.size()) {
            m_offset = range.offset;
            const Result<QByteArray> bytes = m_file.read(ByteRange{m_offset, 4_KiB}.clampedTo(m_file.size()));
            m_bytes = bytes ? *bytes : QByteArray();
        }
        const ByteRange held = ByteRange{range.offset - m_offset, range.size}.clampedTo(m_bytes.size());
        return asBytes(m_bytes).subspan(held.offset, held.size);
    }

private:
    const InputFile &m_file;
    quint64 m_offset = 0;
    QByteArray m_bytes;
};

/// Records may share their data, and the embedded name then belongs to only one of them.
void adoptEmbeddedName(QByteArrayView path, FileRecord &record, FolderRecord &folder)
{
    const auto [folderName, fileName] = splitPath(path);
    if (folder.name.isEmpty() && hashFolder(folderName) == folder.hash)
        folder.name = folderName.toByteArray();
    if (record.name.isEmpty() && hashFile(fileName) == record.hash)
        record.name = fileName.toByteArray();
}

Payload readPayload(ReadAhead &input, Directory &directory, FileRecord &record)
{
    const Header &header = directory.header;
    if (record.storedSize == 0 || (!record.isCompressed && !header.embedsNames()))
        return {record.storedSize};

    constexpr quint32 longestPrefix = 1 + longestEmbeddedName + originalSizeFieldSize + 2;
    ByteReader reader(input.read({record.offset, std::min(record.storedSize, longestPrefix)}));
    if (header.embedsNames())
        adoptEmbeddedName(asChars(reader.bytes(reader.u8())), record, directory.folders[record.folder]);

    Payload payload;
    payload.size = record.isCompressed ? reader.u32() : record.storedSize - reader.position();
    payload.prefixSize = reader.position();
    payload.isIntact = reader.ok();
    if (record.isCompressed) {
        const bool isXMem = header.mayUseXMem() && payload.size > 0 && !deflate::hasZlibHeader(reader.bytes(2));
        payload.compression = isXMem ? Compression::XMem : header.codec();
        payload.isIntact = payload.isIntact && (isXMem || payload.size <= record.storedSize * bestRatio);
    }
    if (!payload.isIntact)
        payload.size = 0;
    return payload;
}

} // namespace

std::vector<Payload> readPayloads(const InputFile &file, Directory &directory)
{
    std::vector<std::pair<quint32, quint32>> byOffset;
    byOffset.reserve(directory.files.size());
    for (const FileRecord &record : directory.files)
        byOffset.emplace_back(record.offset, byOffset.size());
    if (!std::ranges::is_sorted(byOffset))
        std::ranges::sort(byOffset);

    std::vector<Payload> payloads(directory.files.size());
    ReadAhead input(file);
    for (const auto &[offset, index] : byOffset)
        payloads[index] = readPayload(input, directory, directory.files[index]);
    return payloads;
}

Result<StreamEnd> unpack(const InputFile &file, PackedRange packed, Compression codec, ByteRange wanted,
                         const ByteSink &sink, const JobContext &context)
{
    const bool fitsInMemory = std::max(packed.unpackedSize, packed.stored.size) <= largestWholeBuffer;
    if (codec == Compression::Zlib && fitsInMemory && wanted.size == packed.unpackedSize) {
        COFFER_LET(stored, file.read(packed.stored));
        QByteArray content = uninitializedBytes(packed.unpackedSize);
        // If libdeflate refuses, the stream decoder below tells why, or finds that only the checksum is missing.
        if (deflate::decompress(asBytes(stored), asMutableBytes(content))) {
            COFFER_TRY(sink(asBytes(content)));
            return StreamEnd::Reached;
        }
    }
    const auto decoder = codec == Compression::Lz4 ? lz4::makeFrameDecoder() : deflate::makeDecoder();
    return decodeRange(*decoder, file, packed, wanted, sink, context);
}

} // namespace coffer::tes4
