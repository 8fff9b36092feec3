#include "core/jobs/verify.h"
#include "tests/core/formats/ba2/ba2fixtures.h"

#include <QRandomGenerator>

namespace coffer {

using namespace testing;

namespace {

const QString greetingPath = u"misc/example.txt"_s;

/// Spelled out from the format's description: one file, whose data is `stored`.
QByteArray spelledArchive(quint32 version, const QByteArray &moreHeader, const QByteArray &stored, quint32 size)
{
    QByteArray bytes = QByteArray::fromHex("42544458 00000000 474e524c 01000000 00000000 00000000") + moreHeader
        + QByteArray::fromHex("e14480f3 74787400 a6c5e35e 00011000 00000000 00000000 00000000 00000000 0df0adba");
    const qsizetype dataStart = bytes.size();
    bytes = withField(withField(bytes, 4, version), 16, dataStart + stored.size());
    bytes = withField(withField(bytes, dataStart - 20, dataStart), dataStart - 8, size);
    bytes = withField(bytes, dataStart - 12, size == stored.size() ? 0 : stored.size());
    return bytes + stored + "\x10\0misc/example.txt"_ba;
}

QByteArray plainArchive()
{
    return spelledArchive(1, {}, "hello", 5);
}

Findings verified(const QByteArray &bytes)
{
    JobContext context;
    return verifyArchive(*openBytes(bytes), {}, context)->findings;
}

const DdsFile threeChunks{1024, 1024, 11, 699'064};

} // namespace

class Ba2ReaderTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void hashesMatchTheKnownOnes()
    {
        using ba2::Hash;
        using ba2::hashPath;
        QCOMPARE(hashPath("123456789"), (Hash{0x2DFD2D88, 0, 0}));
        QCOMPARE(hashPath("License.txt"), (Hash{0xCA042B67, 0x00747874, 0}));
        QCOMPARE(hashPath("textures/actors/FEVHound/FEVHound_g.dds"), (Hash{0xAA29AED5, 0x00736464, 0xB6291384}));
        QCOMPARE(hashPath("Strings\\ccBGSFO4001-PipBoy(Black)_en.DLSTRINGS"),
                 (Hash{0x1985075C, 0x74736C64, 0x29F6B58B}));
        QCOMPARE(hashPath("Textures\\Terrain\\Commonwealth\\Commonwealth.4.-48.-60.DDS"),
                 (Hash{0x182C2446, 0x00736464, 0x4409E1A9}));
        const QByteArray maria = "Sound/Voice/Fallout4.esm/RobotMrHandy/Mar\355a_M.fuz";
        QCOMPARE(hashPath(maria), (Hash{0xC9FB26F9, 0x007A7566, 0x8A9C014E}));
        QCOMPARE(hashPath(maria, ba2::HighBytes::Skipped).stem, 0x963BD707);
    }

    void everyVersionIsRead_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QByteArray zlib = qCompress(QByteArray(30, 'a')).sliced(4);
        const QByteArray one = QByteArray::fromHex("01000000 00000000");
        for (const quint32 version : {1, 7, 8})
            QTest::addRow("%u", version) << spelledArchive(version, {}, zlib, 30);
        QTest::newRow("2") << spelledArchive(2, one, zlib, 30);
        QTest::newRow("3, zlib") << spelledArchive(3, one + "\0\0\0\0"_ba, zlib, 30);
        QTest::newRow("3, LZ4") << spelledArchive(3, one + "\3\0\0\0"_ba,
                                                  QByteArray::fromHex("1f 61 0100 05 50 6161616161"), 30);
    }

    void everyVersionIsRead()
    {
        QFETCH(QByteArray, bytes);
        VERIFY_LET(archive, openBytes(bytes));
        QCOMPARE(*readEntry(archive, greetingPath), QByteArray(30, 'a'));
        QCOMPARE(*readEntry(archive, greetingPath, {27, 9}), "aaa");
        QVERIFY(verified(bytes).empty());
    }

    void whatIsNotSupportedIsRefusedByName()
    {
        VERIFY_ERROR(openBytes(plainArchive().replace("GNRL", "GNMF")), ErrorCode::Unsupported, u"GNMF (PlayStation");
        VERIFY_ERROR(openBytes(plainArchive().replace("GNRL", "AB\033D")), ErrorCode::Unsupported, u"AB\\x1BD");
        for (const quint32 version : {0, 4, 6, 9})
            VERIFY_ERROR(openBytes(withField(plainArchive(), 4, version)), ErrorCode::Unsupported,
                         u"BA2 version %1"_s.arg(version));
        VERIFY_ERROR(openBytes(spelledArchive(3, QByteArray(8, '\0') + "\2\0\0\0"_ba, "x", 1)), ErrorCode::Unsupported,
                     u"compression method 2");
    }

    void aCountIsCheckedAgainstTheFile()
    {
        VERIFY_ERROR(openBytes(withField(plainArchive(), 12, 0xFFFFFFFF)), ErrorCode::Truncated, u"test.bsa");
    }

    void withoutNamesFilesAreListedByHash()
    {
        VERIFY_LET(archive, openBytes(withField(plainArchive(), 16, 0)));
        QCOMPARE(pathsOf(*archive), {u"(unnamed)/5ee3c5a6/f38044e1.txt"_s});
        QVERIFY(!archive->entry(0).hasName);
    }

    void verifyingFindsWhatTheGameWouldTripOver()
    {
        VERIFY_ERROR(firstFault(verified(plainArchive().replace("example", "exemple")), {}), ErrorCode::Damaged,
                     u"hash");
        VERIFY_ERROR(firstFault(verified(withField(plainArchive(), 52, 1000)), {}), ErrorCode::Truncated,
                     u"lacks the data of 1");

        VERIFY_LET(two, packBa2({{u"a.txt"_s, "1"}, {u"b.txt"_s, "2"}}));
        two.replace(60, 4, two.mid(24, 4)).replace("b.txt", "A.txt");
        VERIFY_ERROR(firstFault(verified(two), {}), ErrorCode::NameCollision, u"same hash");

        VERIFY_LET(texture, packBa2({{u"a.dds"_s, DdsFile().bytes()}}, fallout4Textures));
        VERIFY_ERROR(firstFault(verified(withField(texture, 40, 0x80008)), {}), ErrorCode::Damaged, u"call for 32");
        texture[47] = 13;
        const Findings tiled = verified(texture);
        QVERIFY(tiled.size() == 1 && !hasFault(tiled) && tiled.front().detail.cause.contains(u"console"));
    }

    void bsArchsHashOfHighBytesIsAccepted()
    {
        VERIFY_LET(bytes, packBa2({{u"María_M.fuz"_s, "1"}}));
        QVERIFY(verified(withField(bytes, 24, 0x963BD707)).empty());
    }

    void aRangeTouchesOnlyItsChunks()
    {
        for (const ba2::WriteOptions &options : {fallout4Textures, starfieldTextures}) {
            VERIFY_LET(bytes, packBa2({{u"a.dds"_s, threeChunks.bytes()}}, options));
            const QByteArray whole = *readEntry(*openBytes(bytes), u"a.dds"_s);
            constexpr quint64 secondMip = 128 + 524'288;
            for (const ByteRange range : {ByteRange{3, 9}, {120, 20}, {secondMip - 1, 140'000}, {699'190, 9}})
                QCOMPARE(*readEntry(*openBytes(bytes), u"a.dds"_s, range), whole.mid(range.offset, range.size));

            const ByteRange first = directoryOf(bytes).records[0].chunks[0].stored();
            std::fill_n(bytes.begin() + first.offset, first.size, '\1');
            VERIFY_LET(archive, openBytes(bytes));
            VERIFY_ERROR(readEntry(archive, u"a.dds"_s), ErrorCode::Damaged, u"a.dds");
            QCOMPARE(*readEntry(archive, u"a.dds"_s, {0, 128}), whole.first(128));
            QVERIFY(*readEntry(archive, u"a.dds"_s, {secondMip}) == whole.sliced(secondMip));
        }
    }

    void aDamagedTextureArchiveGivesErrorsOrEntriesOfTheStatedSize()
    {
        const Files files{{u"a.dds"_s, DdsFile{16, 16, 5, 184}.bytes()}, {u"b/c.dds"_s, DdsFile().bytes()}};
        QRandomGenerator random(5);
        for (const ba2::WriteOptions &options : {fallout4Textures, starfieldTextures}) {
            VERIFY_LET(bytes, packBa2(files, options));
            for (qsizetype size = 0; size < bytes.size(); ++size)
                QVERIFY(!openBytes(bytes.first(size)));
            for (int round = 0; round < 1000; ++round) {
                QByteArray damaged = bytes;
                for (int hit = 0; hit <= round % 3; ++hit)
                    damaged[random.bounded(damaged.size())] = char(round % 2 ? 0xFF : random.generate());
                const Result<ArchivePtr> archive = openBytes(damaged);
                if (!archive)
                    continue;
                for (const Entry &entry : (*archive)->entries()) {
                    const Result<QByteArray> read = readEntry(*archive, entry.path);
                    QVERIFY(read ? std::cmp_equal(read->size(), entry.size) : read.error().entry == entry.path);
                }
            }
        }
    }
};

COFFER_TEST(Ba2ReaderTest)

} // namespace coffer

#include "reader_test.moc"
