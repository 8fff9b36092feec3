#include "core/codecs/storm/sectorcodec.h"
#include "core/formats/mpq/mpqchecksums.h"
#include "core/formats/mpq/mpqcipher.h"
#include "core/formats/mpq/mpqtables.h"
#include "core/io/bytewriter.h"
#include "tests/core/formats/mpq/mpqfixtures.h"

namespace coffer::mpq {

using namespace testing;

namespace {

QByteArray compressedTable(QByteArray table, quint32 key)
{
    Cipher(key).decrypt(asMutableBytes(table));
    QByteArray packed = *storm::encodeSector(asBytes(table), storm::mask::zlib, 6);
    Cipher(key).encrypt(asMutableBytes(packed));
    return packed;
}

} // namespace

class ReaderTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void anArchiveIsFoundAtAnyMultipleOf512()
    {
        const QByteArray archive =
            mpqBytes(draftOf(mixedFiles(), Compression::Zlib), {.encryption = Encryption::ByNameAndPlace});
        for (const qsizetype offset : {512, 4096, 3'000'320}) {
            VERIFY_LET(files, readPackedFiles("MZ" + noise(offset - 2) + archive + "trailer"));
            QVERIFY(files == mixedFiles());
        }
        VERIFY_ERROR(openMpq(prose(100) + archive), ErrorCode::NotAnArchive, u"no signature");
    }

    void anyRangeCanBeRead()
    {
        const QByteArray content = prose(700'000);
        for (const Compression compression : {Compression::None, Compression::Zlib}) {
            VERIFY_LET(
                archive,
                openMpq(mpqBytes(draftOf({{u"a"_s, content}}, compression), {.encryption = Encryption::ByName})));
            for (const ByteRange range : {ByteRange{0, 1}, {4095, 2}, {4096, 4096}, {5, 600'001}, {699'999, 9}}) {
                VERIFY_LET(part, readEntry(archive, u"a"_s, range));
                QVERIFY(part == content.mid(range.offset, range.size));
            }
        }
    }

    void aSectorTooLargeForMemoryIsStreamed_data()
    {
        QTest::addColumn<Compression>("compression");
        QTest::newRow("stored") << Compression::None;
        QTest::newRow("zlib") << Compression::Zlib;
    }

    void aSectorTooLargeForMemoryIsStreamed()
    {
        QFETCH(Compression, compression);
        const QByteArray content = prose(1'000'003).repeated(26);
        VERIFY_LET(archive,
                   openMpq(mpqBytes(draftOf({{u"a"_s, content}}, compression),
                                    {.sectorShift = 16, .level = 1, .encryption = Encryption::ByName})));

        QByteArray read;
        size_t largestPiece = 0;
        const auto measure = [&](ByteView piece) {
            largestPiece = std::max(largestPiece, piece.size());
            return appendTo(read)(piece);
        };
        JobContext context;
        VERIFY_OK(archive->read(0, {}, measure, context));
        QVERIFY(read == content);
        QVERIFY(largestPiece <= 1_MiB);
        VERIFY_LET(part, readEntry(archive, u"a"_s, {70'001, 30'000}));
        QVERIFY(part == content.mid(70'001, 30'000));
    }

    void eachVariantHasAPathOfItsOwn()
    {
        const Files files{{u"a.txt"_s, "neutral"},
                          {u"(locale de-DE)/a.txt"_s, "deutsch"},
                          {u"(locale 0x1234 platform 2)/a.txt"_s, "other"}};
        const QByteArray bytes = mpqBytes(draftOf(files));
        VERIFY_LET(read, readPackedFiles(bytes));
        QCOMPARE(read, files);

        VERIFY_LET(archive, openMpq(bytes));
        QCOMPARE(valueOf(archive->entryDetails(0), u"platform"_s), u"2"_s);
        QCOMPARE(valueOf(archive->entryDetails(1), u"locale"_s), u"German (de-DE)"_s);
    }

    void aFileInOnlyOneLocaleKeepsItsPath()
    {
        VERIFY_LET(archive, openMpq(mpqBytes(draftOf({{u"a.txt"_s, "a"}}), {.locale = 0x412})));
        QCOMPARE(archive->entry(0).path, u"a.txt"_s);
        QCOMPARE(valueOf(archive->entryDetails(0), u"locale"_s), u"Korean (ko-KR)"_s);
    }

    void aDeletionMarkerIsListedAndSaysWhatItIs()
    {
        VERIFY_LET(report, verifyMpq(mpqBytes({}, {.deletions = {u"gone/a.txt"_s}})));
        QCOMPARE(report.findings.size(), 1U);
        QVERIFY(report.isSound());
        QCOMPARE(
            report.findings.front().detail.message(),
            u"test.mpq: gone/a.txt: this is a deletion marker and has no content; to pack it again, list it among the deletions"_s);
    }

    void aDeletedFileLeavesFreeSpaceAndDoesNotEndTheSearch()
    {
        BentArchive bent(mpqBytes(draftOf({{u"a"_s, "kept"}, {u"b"_s, noise(700)}})));
        bent.blockOf("b").size = bent.blockOf("b").flags = 0;
        bent.slotOf("b") = {};
        const HashEntry kept = std::exchange(bent.slotOf("a"), {.block = HashEntry::deleted});
        const HashEntry list = bent.slotOf("(listfile)");
        std::ranges::fill(bent.hashes, HashEntry{.block = HashEntry::deleted});
        bent.hashes[(slotHash("a") + 5) % 16] = kept;
        bent.hashes[(slotHash("a") + 6) % 16] = list;

        VERIFY_LET(archive, openMpq(bent.bytes()));
        QCOMPARE(packedPaths(*archive), QStringList{u"a"_s});
        QCOMPARE(valueOf(archive->details(), u"free_space"_s), u"700 bytes in 1 block"_s);
        QCOMPARE(faultsOf(bent.bytes()), QString());
    }

    void compressedTablesAreRead()
    {
        Files files;
        for (int index = 0; index < 40; ++index)
            files.insert(QString::number(index), prose(10, index));
        BentArchive bent(mpqBytes(draftOf(files), {.version = Version::BurningCrusade}));
        const QByteArray hashes = compressedTable(writeHashTable(bent.hashes), hashTableKey);
        const QByteArray blocks = compressedTable(writeBlockTable(bent.blocks), blockTableKey);
        QVERIFY(hashes.size() < 64 * 16 && blocks.size() < 41 * 16);
        bent.header.blocks.offset = bent.header.hashes.offset + hashes.size();
        bent.header.archiveSize = bent.header.blocks.offset + blocks.size();

        const QByteArray header = writeHeader(bent.header);
        VERIFY_LET(read, readPackedFiles(header + bent.data.mid(header.size()) + hashes + blocks));
        QCOMPARE(read, files);
    }

    void hetAndBetServeWhenTheClassicTablesAreMissing()
    {
        for (const Version version : {Version::CataclysmBeta, Version::Cataclysm}) {
            BentArchive bent(
                mpqBytes(draftOf(mixedFiles(), Compression::Zlib),
                         {.version = version, .encryption = Encryption::ByNameAndPlace, .attributes = attribute::md5}));
            bent.header.hashes = bent.header.blocks = {};
            bent.header.hashCount = bent.header.blockCount = 0;
            bent.header.archiveSize = bent.data.size();
            const QByteArray bytes = writeHeader(bent.header) + bent.data.mid(headerSizeOf(version));

            VERIFY_LET(read, readPackedFiles(bytes));
            QVERIFY(read == mixedFiles());
            QCOMPARE(faultsOf(bytes), QString());
        }
    }

    void aPatchIsReadAsItsPatchData()
    {
        const QByteArray patch = "PTCH" + prose(100);
        const QByteArray record =
            ByteWriter().u32(28).u32(0x80000000).u32(patch.size()).bytes(md5Of(asBytes(patch))).data();
        BentArchive bent(mpqBytes(draftOf({{u"a"_s, record + patch}})));
        bent.blockOf("a").flags |= blockflag::patch;
        bent.blockOf("a").size = 5'000'000;

        VERIFY_LET(read, readPackedFiles(bent.bytes()));
        QCOMPARE(read.first(), patch);
        QCOMPARE(faultsOf(bent.bytes()), QString());
        QVERIFY(faultsOf(withByteFlipped(bent.bytes(), 80)).contains(u"MD5"));
    }

    void attributesMayBeShortZeroedOrGarbage()
    {
        const Attributes two{attribute::crc32, {{.crc32 = 7}, {.crc32 = 8}}};
        const QByteArray bytes = writeAttributes(two);
        QCOMPARE(parseAttributes(asBytes(bytes), 2)->of(1).crc32, 8U);
        QCOMPARE(parseAttributes(asBytes(bytes), 3)->of(1).crc32, 8U);
        QCOMPARE(parseAttributes(asBytes(bytes), 3)->of(2).crc32, 0U);
        QVERIFY(!parseAttributes(asBytes(bytes), 4));
        for (const int patchBytes : {0, 1, 8}) {
            const QByteArray withPatchBits = withWord(bytes, 4, 9) + QByteArray(patchBytes, '\0');
            QCOMPARE(parseAttributes(asBytes(withPatchBits), 2)->of(1).crc32, 8U);
        }

        BentArchive bent(
            mpqBytes(draftOf(mixedFiles()), {.attributes = attribute::md5, .specialCompression = Compression::None}));
        const BlockEntry block = bent.blockOf("(attributes)");
        std::fill_n(bent.data.begin() + block.offset + 8, block.size - 8, '\0');
        QCOMPARE(faultsOf(bent.bytes()), QString());
        bent.data.replace(block.offset, block.size, noise(block.size));
        VERIFY_LET(archive, openMpq(bent.bytes()));
        QCOMPARE(valueOf(archive->details(), u"attributes"_s), u"unreadable, and ignored"_s);
    }
};

COFFER_TEST(ReaderTest)

} // namespace coffer::mpq

#include "reader_test.moc"
