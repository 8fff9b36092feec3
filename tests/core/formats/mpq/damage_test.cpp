#include "tests/core/formats/mpq/mpqfixtures.h"

#include <QtEndian>

namespace coffer::mpq {

using namespace testing;

class DamageTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aDamagedSectorFailsItsEntryAlone()
    {
        const QByteArray bytes = mpqBytes(draftOf({{u"a"_s, prose(20'000)}, {u"b"_s, prose(500)}}, Compression::Zlib));
        const quint64 secondSector = 32 + qFromLittleEndian<quint32>(bytes.constData() + 36);
        VERIFY_LET(archive, openMpq(withByteFlipped(bytes, secondSector + 40)));

        VERIFY_ERROR(readEntry(archive, u"a"_s), ErrorCode::Damaged, u"test.mpq: a: sector 2 of 5: the zlib data");
        VERIFY_OK(readEntry(archive, u"a"_s, {0, 4096}));
        VERIFY_OK(readEntry(archive, u"b"_s));
    }

    void eachChecksumCatchesAChangedByte_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("fault");
        const auto add = [](const char *name, const WriteOptions &options, const QString &fault) {
            QTest::newRow(name) << mpqBytes(draftOf({{u"a"_s, noise(9000)}}, Compression::Zlib), options) << fault;
        };
        add("none", {}, {});
        add("sector", {.sectorChecksums = true}, u"test.mpq: a: sector 2 of 3: the data does not match its checksum"_s);
        add("CRC32", {.attributes = attribute::crc32}, u"test.mpq: a: the content does not match its recorded CRC32"_s);
        add("MD5", {.attributes = attribute::md5}, u"test.mpq: a: the content does not match its recorded MD5"_s);
        add("chunk", {.version = Version::Cataclysm},
            u"test.mpq: a: the stored data does not match the MD5s that follow it"_s);
    }

    void eachChecksumCatchesAChangedByte()
    {
        QFETCH(QByteArray, bytes);
        QCOMPARE(faultsOf(bytes), QString());
        QTEST(faultsOf(withByteFlipped(bytes, 5000)), "fault");
    }

    void theTablesOfVersion3AreChecked()
    {
        const QByteArray bytes = mpqBytes(draftOf(mixedFiles()), {.version = Version::Cataclysm});
        const Header header = BentArchive(bytes).header;
        const auto faultsAtTheEndOf = [&](const TablePlace &table) {
            return faultsOf(withByteFlipped(bytes, table.offset + table.storedSize - 5));
        };

        QVERIFY(faultsOf(withByteFlipped(bytes, 0x50)).contains(u"header is damaged"));
        QVERIFY(faultsAtTheEndOf(header.hashes).contains(u"the hash table is damaged"));
        QVERIFY(faultsAtTheEndOf(header.blocks).contains(u"the block table is damaged"));
        QVERIFY(faultsAtTheEndOf(header.het).contains(u"the HET table is damaged"));
        QVERIFY(faultsAtTheEndOf(header.bet).contains(u"the BET table is damaged"));
    }

    void betMustAgreeWithTheBlockTable()
    {
        BentArchive bent(mpqBytes(draftOf({{u"a"_s, "abc"}}), {.version = Version::CataclysmBeta}));
        bent.blockOf("a").size = 2;
        QVERIFY(faultsOf(bent.bytes()).contains(u"a: the HET and BET tables disagree"));
    }

    void aFileOutOfTheSearchsReachIsAFault()
    {
        BentArchive bent(mpqBytes(draftOf({{u"a"_s, "a"}})));
        std::swap(bent.slotOf("a"), *std::ranges::find(bent.hashes, HashEntry::neverUsed, &HashEntry::block));
        QVERIFY(faultsOf(bent.bytes()).contains(u"a: the search for its name ends before its slot"));
        VERIFY_OK(readPackedFiles(bent.bytes()));
    }

    void aFileWhoseBlockIsLostStaysListed()
    {
        BentArchive bent(mpqBytes(draftOf({{u"a"_s, "a"}, {u"b"_s, "b"}})));
        bent.slotOf("a").block = 77;
        bent.blockOf("b").offset = 1_GiB;
        VERIFY_LET(archive, openMpq(bent.bytes()));

        QVERIFY(hasFault(archive->findings()));
        VERIFY_ERROR(readEntry(archive, u"a"_s), ErrorCode::Damaged, u"no block");
        VERIFY_ERROR(readEntry(archive, u"b"_s), ErrorCode::Truncated, u"truncated");
    }

    void noTruncationPassesForSound()
    {
        for (const Version version : {Version::Original, Version::BurningCrusade, Version::Cataclysm}) {
            const QByteArray bytes = mpqBytes(draftOf({{u"war3map.w3i"_s, prose(99)}}), {.version = version});
            for (qsizetype size = 4; size < bytes.size(); size += 3)
                QVERIFY2(faultsOf(bytes.first(size)).contains(u"truncated"),
                         qPrintable(QString::number(size) + faultsOf(bytes.first(size))));
        }
    }

    void anAbsurdTableIsRefusedBeforeItIsAllocated()
    {
        const QByteArray bytes = mpqBytes({}, {.version = Version::BurningCrusade});
        VERIFY_ERROR(openMpq(withWord(bytes, 0x18, 0xFFFFFFFF)), ErrorCode::LimitExceeded, u"past the limit");
    }
};

COFFER_TEST(DamageTest)

} // namespace coffer::mpq

#include "damage_test.moc"
