#include "core/formats/mpq/mpqcipher.h"
#include "core/formats/mpq/mpqtables.h"
#include "tests/core/formats/mpq/mpqfixtures.h"

namespace coffer::mpq {

using namespace testing;

namespace {

constexpr quint64 archiveSizeField = 0x08;
constexpr quint64 versionField = 0x0C;
constexpr quint64 hashOffsetField = 0x10;
constexpr quint64 blockOffsetField = 0x14;
constexpr quint64 hashCountField = 0x18;
constexpr quint64 blockCountField = 0x1C;

Files mapFiles()
{
    return {{u"war3map.j"_s, prose(9000)}, {u"war3map.w3i"_s, prose(300, 2)}};
}

QByteArray plainMap()
{
    return mpqBytes(draftOf(mapFiles(), Compression::Zlib), {.listfile = false});
}

QByteArray bentMap(const std::function<void(BentArchive &)> &bend)
{
    BentArchive bent(plainMap());
    bend(bent);
    return bent.bytes();
}

QByteArray padded(const QByteArray &bytes)
{
    return bytes.leftJustified(qsizetype(piecesIn(bytes.size(), alignment) * alignment), '\0');
}

/// The header moves to the end, so that every offset must wrap around to reach its target.
QByteArray mapWithItsHeaderLast()
{
    BentArchive bent(plainMap());
    const auto distance = quint32(padded(bent.bytes()).size());
    for (BlockEntry &block : bent.blocks)
        block.offset = quint32(block.offset) - distance;
    const QByteArray body = padded(bent.bytes());
    const QByteArray header = withWord(body.first(32), hashOffsetField, quint32(bent.header.hashes.offset) - distance);
    return withWord(body, 0, 0) + withWord(header, blockOffsetField, quint32(bent.header.blocks.offset) - distance);
}

} // namespace

class ProtectedTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aBentMapOpensAsInTheGame_data()
    {
        QTest::addColumn<QByteArray>("map");
        QTest::addColumn<QString>("oddity");
        const QByteArray map = plainMap();
        const QByteArray decoy = padded(mpqBytes(draftOf({{u"decoy"_s, "x"}})));

        QTest::newRow("header size") << withWord(map, 4, 0xFFFFFFFF) << u"odd_header_size"_s;
        QTest::newRow("archive size") << withWord(map, archiveSizeField, 4) << u"odd_archive_size"_s;
        QTest::newRow("version") << withWord(map, versionField, 0x00030001) << u"odd_version"_s;
        QTest::newRow("version and size")
            << withWord(withWord(map, versionField, 0x00030001), 4, 0x2C) << u"odd_version"_s;
        QTest::newRow("version 3") << withWord(withWord(map, versionField, 0x00030003), 4, 0xD0) << u"odd_version"_s;
        QTest::newRow("sector shift") << withWord(map, versionField, 0x77E30000) << u"odd_sector_size"_s;
        QTest::newRow("high count bits") << withWord(map, hashCountField, 0x10000010) << u"odd_counts"_s;
        QTest::newRow("endless block table") << withWord(map, blockCountField, 0x400000) << u"odd_table_size"_s;
        QTest::newRow("header last") << mapWithItsHeaderLast() << u"odd_table_place"_s;
        QTest::newRow("short header first") << padded(withWord(map.first(32), 4, 0x1F)) + map << u"odd_decoys"_s;
        QTest::newRow("tableless header first")
            << padded(withWord(map.first(32), hashOffsetField, 0x7000000)) + map << u"odd_decoys"_s;
        QTest::newRow("shunt to a decoy")
            << withWord(writeShunt({}), 8, 512 + padded(map).size()) + padded(map) + decoy << u"odd_decoys"_s;
        QTest::newRow("false single unit") << bentMap([](BentArchive &bent) {
            bent.blockOf("war3map.j").flags |= blockflag::singleUnit | blockflag::patch;
            bent.blockOf("war3map.j").storedSize = 0xFFFFFFFF;
            bent.slotOf("war3map.j").block |= 0x40000000;
        }) << u"odd_flags"_s;
        QTest::newRow("fake slots") << bentMap([](BentArchive &bent) {
            bent.blocks.push_back({0x7000000, 9, 9, blockflag::exists});
            insertHashEntry(bent.hashes, "war3map.j", {}, 2);
            insertHashEntry(bent.hashes, "fake", {}, 999);
        }) << u"odd_fakes"_s;
    }

    void aBentMapOpensAsInTheGame()
    {
        QFETCH(QByteArray, map);
        QFETCH(QString, oddity);
        VERIFY_LET(files, readPackedFiles(map));
        QVERIFY(files == mapFiles());
        QCOMPARE(faultsOf(map), QString());

        VERIFY_LET(archive, openMpq(map));
        const QString text = valueOf(archive->details(), oddity);
        QVERIFY(std::ranges::any_of(archive->findings(),
                                    [&](const Finding &finding) { return finding.detail.cause == text; }));
    }

    void aPlainMapHasNothingOdd()
    {
        const QByteArray header = padded(QByteArray("HM3W\0\0\0\0Lost Temple\0\x10\0\0\0\4\0\0\0", 28));
        VERIFY_LET(archive, openMpq(header + plainMap()));
        QVERIFY(archive->findings().empty());
        QCOMPARE(valueOf(archive->details(), u"map_name"_s), u"Lost Temple"_s);
        QCOMPARE(valueOf(archive->details(), u"map_players"_s), u"4"_s);
    }

    void aFalseMapHeaderDoesNotHideAModernArchive()
    {
        const WriteOptions options{.version = Version::Cataclysm, .singleUnitLimit = 1_MiB};
        VERIFY_LET(files, readPackedFiles(padded("HM3W") + mpqBytes(draftOf(mapFiles(), Compression::Zlib), options)));
        QVERIFY(files == mapFiles());
    }

    void ofTwoEntriesWithOneNameTheLaterIsReal()
    {
        VERIFY_LET(files, readPackedFiles(bentMap([](BentArchive &bent) {
                       insertHashEntry(bent.hashes, "war3map.j", {}, 1);
                   })));
        QCOMPARE(files.keys(), (QStringList{u"war3map.j"_s, u"war3map.w3i"_s, u"war3map~2.j"_s}));
        QCOMPARE(files[u"war3map.j"_s], prose(300, 2));
        QCOMPARE(files[u"war3map~2.j"_s], prose(9000));
    }

    void aShortSectorIsPaddedInAMapOnly()
    {
        VERIFY_LET(files, readPackedFiles(bentMap([](BentArchive &bent) { bent.blockOf("war3map.j").size += 5; })));
        QCOMPARE(files[u"war3map.j"_s], prose(9000) + QByteArray(5, '\0'));

        BentArchive other(mpqBytes(draftOf({{u"a"_s, prose(9000)}}, Compression::Zlib)));
        other.blockOf("a").size += 5;
        VERIFY_ERROR(readPackedFiles(other.bytes()), ErrorCode::Damaged, u"sector 3 of 3");
    }

    void aLongSectorIsCutUnlessItsStreamIsDamaged()
    {
        BentArchive bent(plainMap());
        BlockEntry &block = bent.blockOf("war3map.j");
        block.size -= 5;
        VERIFY_LET(files, readPackedFiles(bent.bytes()));
        QCOMPARE(files[u"war3map.j"_s], prose(9000).chopped(5));
        const quint64 streamChecksum = block.offset + block.storedSize - 1;
        VERIFY_ERROR(readPackedFiles(withByteFlipped(bent.bytes(), streamChecksum)), ErrorCode::Damaged, u"sector 3");
    }

    void aMisfitSectorFailsIfTheRecordedCrcDisagrees()
    {
        BentArchive bent(mpqBytes(draftOf(mapFiles(), Compression::Zlib), {.attributes = attribute::crc32}));
        bent.blockOf("war3map.j").size += 5;
        VERIFY_ERROR(readPackedFiles(bent.bytes()), ErrorCode::Damaged, u"CRC32");
    }

    void aKnownNameWhoseSlotLeadsNowhereIsReported()
    {
        VERIFY_LET(archive, openMpq(bentMap([](BentArchive &bent) { bent.slotOf("war3map.j").block = 999; })));
        QVERIFY(!archive->find(u"war3map.j"_s));
        QCOMPARE(archive->findings().back().detail.entry, u"war3map.j");
    }

    void aMapPackedWithoutItsHeaderGetsAdvice()
    {
        QCOMPARE(Writer(WriteOptions()).check(draftOf(mapFiles())).at(0).detail.entry, u"war3map.w3i");
        QVERIFY(Writer({.mapHeader = padded("HM3W")}).check(draftOf(mapFiles())).empty());
    }

    void aFileWithAnUnknownKeyIsUncheckedRatherThanDamaged()
    {
        const WriteOptions options{.encryption = Encryption::ByName, .listfile = false};
        VERIFY_LET(report, verifyMpq(mpqBytes(draftOf({{u"secret"_s, noise(100)}}), options)));
        QCOMPARE(report.uncheckedCount, 1U);
        QCOMPARE(report.damagedCount, 0U);
    }

    void aDecoyOfAbsurdSizeFailsAloneAndClaimsNoRoom()
    {
        VERIFY_LET(archive, openMpq(bentMap([](BentArchive &bent) {
                       bent.blocks.push_back({32, 0xFFFFFFFF, 0xFFFFFFF0, blockflag::exists | blockflag::compressed});
                       insertHashEntry(bent.hashes, "war3map.wts", {}, 2);
                   })));
        QCOMPARE(archive->unpackedSize(), 9300U);
        VERIFY_ERROR(readEntry(archive, u"war3map.wts"_s), ErrorCode::Damaged, u"decoy");
        VERIFY_OK(readEntry(archive, u"war3map.j"_s));
    }
};

COFFER_TEST(ProtectedTest)

} // namespace coffer::mpq

#include "protected_test.moc"
