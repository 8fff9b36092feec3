#include "core/formats/mpq/mpqwriter.h"

#include "core/archive/draftchecks.h"
#include "core/formats/mpq/mpqhetbet.h"
#include "core/formats/mpq/mpqlistfile.h"
#include "core/formats/mpq/mpqtables.h"
#include "core/formats/mpq/mpqtablewriter.h"

namespace coffer::mpq {

namespace {

constexpr quint32 usualChunkSize = 0x4000;

/// Writes everything from the header on, in the order that the games' own tools use.
class Assembler
{
public:
    Assembler(const WriteOptions &options, OutputFile &file, JobContext &context)
        : m_options(options)
        , m_file(file)
        , m_context(context)
        , m_base(file.size())
        , m_header{.version = options.version,
                   .sectorShift = options.sectorShift,
                   .chunkSize = options.version == Version::Cataclysm ? usualChunkSize : 0}
        , m_data(options, m_header, m_base, file, context)
    {
    }

    Result<void> write(const WritePlan &plan)
    {
        m_tables.hashes.resize(plan.slotCount);
        COFFER_TRY(m_file.resize(m_base + headerSizeOf(m_header.version)));
        COFFER_TRY(addFiles(plan.files));
        COFFER_TRY(addSpecialFiles());
        COFFER_TRY(appendTables(m_tables, m_header, m_base, m_file, m_data));
        COFFER_TRY(m_file.writeAt(m_base, asBytes(writeHeader(m_header))));
        COFFER_TRY(sign());
        return checkArchiveSize(m_file.size(), sizeLimitOf(m_options));
    }

private:
    Result<void> addFiles(std::span<const PlannedFile> files)
    {
        COFFER_LET(written, m_data.write(files));
        for (size_t index = 0; index < files.size(); ++index) {
            insertHashEntry(m_tables.hashes, files[index].name, files[index].variant,
                            static_cast<quint32>(m_tables.blocks.size()));
            m_names.append(files[index].name);
            m_tables.hetHashes.push_back(HetBet().hashOf(files[index].name));
            m_tables.blocks.push_back(written[index].block);
            m_rows.push_back(written[index].attributes);
        }
        return {};
    }

    Result<void> addSpecialFile(QByteArrayView name, const QByteArray &content, Compression compression)
    {
        return addFiles(std::array{specialFile(name, Source::fromBytes(content), compression)});
    }

    Result<void> addSpecialFiles()
    {
        if (m_options.weakKey) {
            COFFER_TRY(
                addSpecialFile(special::signature, QByteArray(storedSizeOf(Scheme::Weak), '\0'), Compression::None));
            m_weakSignaturePosition = m_base + m_tables.blocks.back().offset;
            m_rows.back() = {};
        }
        if (m_options.listfile) {
            QByteArrayList listed = m_names;
            listed.removeIf(isSpecialName);
            COFFER_TRY(addSpecialFile(special::listfile, writeListfile(listed), m_options.specialCompression));
        }
        if (m_options.attributes != 0) {
            Attributes attributes{m_options.attributes, m_rows};
            attributes.rows.emplace_back();
            COFFER_TRY(addSpecialFile(special::attributes, writeAttributes(attributes), m_options.specialCompression));
        }
        return {};
    }

    Result<QByteArray> digestArchive(QCryptographicHash::Algorithm algorithm, const QByteArray &tail)
    {
        QCryptographicHash hash(algorithm);
        const quint64 start = m_options.mapHeader.isEmpty() ? m_base : 0;
        COFFER_TRY(m_file.readBack({start, m_file.size() - start}, [&](ByteView piece) {
            hash.addData(asChars(piece));
            return m_context.checkCancelled();
        }));
        hash.addData(tail);
        return hash.result();
    }

    /// The weak signature comes first, as the strong one covers it.
    Result<void> sign()
    {
        if (m_options.weakKey) {
            COFFER_LET(digest, digestArchive(QCryptographicHash::Md5, {}));
            COFFER_LET(signature, signDigest(Scheme::Weak, *m_options.weakKey, digest));
            COFFER_TRY(m_file.writeAt(m_weakSignaturePosition, asBytes(signature)));
        }
        if (m_options.strongKey) {
            COFFER_LET(digest, digestArchive(QCryptographicHash::Sha1, tailBytes(m_options.tail, m_file.path())));
            COFFER_LET(signature, signDigest(Scheme::Strong, *m_options.strongKey, digest));
            COFFER_TRY(m_file.append(asBytes(signature)));
        }
        return {};
    }

    const WriteOptions &m_options;
    OutputFile &m_file;
    JobContext &m_context;
    const quint64 m_base;
    Header m_header;
    DataWriter m_data;
    Tables m_tables;
    // These two have an item for each block.
    QByteArrayList m_names;
    std::vector<FileAttributes> m_rows;
    quint64 m_weakSignaturePosition = 0;
};

} // namespace

std::shared_ptr<const ArchiveWriter> Writer::markingAsDeleted(const QStringList &paths) const
{
    if (!m_options.gameHeedsDeletions)
        return nullptr;
    WriteOptions options = m_options;
    options.deletions += paths;
    options.deletions.removeDuplicates();
    return std::make_shared<Writer>(std::move(options));
}

Findings Writer::checkFormat(const Draft &draft) const
{
    return planArchive(draft, m_options).findings;
}

Result<void> Writer::write(const Draft &draft, OutputFile &file, JobContext &context) const
{
    const WritePlan plan = planArchive(draft, m_options);
    quint64 specialSize = contentSize(draft);
    for (const PlannedFile &planned : plan.files)
        specialSize -= planned.isSpecial ? 0 : planned.source.size();
    context.advance(specialSize);

    COFFER_TRY(file.append(asBytes(m_options.mapHeader)));
    if (plan.shuntData) {
        COFFER_LET(userData, plan.shuntData->read({}, context));
        COFFER_TRY(file.append(asBytes(writeShunt(userData))));
    }
    return Assembler(m_options, file, context).write(plan);
}

} // namespace coffer::mpq
