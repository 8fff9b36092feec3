#include "tests/core/formats/mpq/mpqfixtures.h"

#include "core/formats/mpq/mpqcipher.h"
#include "core/formats/mpq/mpqtables.h"
#include "core/formats/registry.h"
#include "core/io/bytewriter.h"

#include <cmath>

namespace coffer::testing {

Files mixedFiles()
{
    return {
        {u"empty.txt"_s, {}},
        {u"tiny.txt"_s, "abc"},
        {u"Units/Human/Footman.txt"_s, prose(4096, 2)},
        {u"Units/noise.bin"_s, noise(9001)},
        {u"long.dat"_s, prose(30'000, 3) + noise(9000, 4) + (prose(40) + QByteArray(200, '\0')).repeated(99) + "end"},
    };
}

QByteArray waveFile(int channels, qsizetype sampleBytes, const QByteArray &trailingText)
{
    ByteWriter body;
    body.bytes("WAVEfmt ").u32(16).u16(1).u16(channels).u32(22'050).u32(44'100 * channels).u16(2 * channels).u16(16);
    body.bytes("data").u32(sampleBytes);
    for (qsizetype sample = 0; sample < sampleBytes / 2; ++sample)
        body.u16(std::lround(9000 * std::sin(double(sample) / 40)));
    if (!trailingText.isEmpty())
        body.bytes("LIST").u32(trailingText.size()).bytes(trailingText);
    return ByteWriter().bytes("RIFF").u32(body.size()).bytes(body.data()).data();
}

Result<void> saveMpq(const QString &path, const Draft &draft, const mpq::WriteOptions &options, int threads)
{
    JobContext context(threads);
    return mpq::Writer(options).save(draft, path, context);
}

QByteArray mpqBytes(const Draft &draft, const mpq::WriteOptions &options, int threads)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath(u"test.mpq"_s);
    if (const Result<void> saved = saveMpq(path, draft, options, threads); !saved)
        qFatal("%s", errorText(saved).constData());
    return readFile(path);
}

Result<ArchivePtr> openMpq(const QByteArray &bytes, const OpenOptions &options)
{
    return openArchive(InputFile::fromBytes(u"test.mpq"_s, bytes), options);
}

Result<Files> readPackedFiles(const QByteArray &bytes, const OpenOptions &options)
{
    COFFER_LET(archive, openMpq(bytes, options));
    Files files;
    for (const QString &path : packedPaths(*archive)) {
        COFFER_LET(content, readEntry(archive, path));
        files.insert(path, content);
    }
    return files;
}

QStringList packedPaths(const Archive &archive)
{
    QStringList paths;
    for (const Entry &entry : archive.entries()) {
        if (!entry.isSpecial)
            paths << entry.path;
    }
    return paths;
}

Result<VerifyReport> verifyMpq(const QByteArray &bytes, const VerifyOptions &options)
{
    COFFER_LET(archive, openMpq(bytes));
    JobContext context;
    return verifyArchive(archive, options, context);
}

QString faultsOf(const QByteArray &bytes)
{
    const Result<VerifyReport> report = verifyMpq(bytes);
    if (!report)
        return report.error().message();
    QStringList lines;
    for (const Error &fault : detailsOf(report->findings, Finding::Severity::Fault))
        lines << fault.message();
    return lines.join(u'\n');
}

QString valueOf(const Properties &rows, const QString &key)
{
    const auto row = std::ranges::find(rows, key, &Property::key);
    return row == rows.end() ? QString() : row->value;
}

QByteArray withByteFlipped(QByteArray bytes, quint64 position)
{
    asMutableBytes(bytes)[position] ^= 0x10U;
    return bytes;
}

QByteArray withWord(QByteArray bytes, quint64 position, quint32 word)
{
    return bytes.replace(qsizetype(position), 4, ByteWriter().u32(word).data());
}

BentArchive::BentArchive(const QByteArray &archive)
    : mpq::Directory(*mpq::readDirectory(InputFile::fromBytes({}, archive)))
    , data(archive.first(qsizetype(position(header.hashes.offset))))
{
}

mpq::HashEntry &BentArchive::slotOf(QByteArrayView name)
{
    return hashes.at(std::ranges::find(hashes, mpq::nameHash(name), &mpq::HashEntry::nameHash) - hashes.begin());
}

QByteArray BentArchive::bytes()
{
    header.hashCount = hashes.size();
    header.blockCount = blocks.size();
    header.hashes.offset = data.size() - base;
    header.blocks.offset = header.hashes.offset + hashes.size() * mpq::tableEntrySize;
    header.archiveSize = header.blocks.offset + blocks.size() * mpq::tableEntrySize;
    const QByteArray headerBytes = mpq::writeHeader(header);
    QByteArray archive = data + mpq::writeHashTable(hashes) + mpq::writeBlockTable(blocks);
    return archive.replace(qsizetype(base), headerBytes.size(), headerBytes);
}

} // namespace coffer::testing
