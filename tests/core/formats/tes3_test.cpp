#include "core/formats/tes3/tes3hash.h"
#include "core/formats/tes3/tes3writer.h"
#include "core/io/bytewriter.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

namespace {

QByteArray morrowindExample()
{
    return QByteArray::fromHex("00010000 1d000000 01000000 0e000000 00000000 00000000") + "misc\\example.txt\0"_ba
        + QByteArray::fromHex("310c0b02 11ecc1b4") + "hello world!\r\n";
}

} // namespace

class Tes3Test : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void hashesMatchTheKnownValues()
    {
        using tes3::Hash;
        QCOMPARE(tes3::hashPath(R"(share\license.txt)"), (Hash{0x1B0D3416, 0xF5D5F30E}));
        QCOMPARE(tes3::hashPath(R"(Meshes\C\artifact_bloodring_01.NIF)"), (Hash{0x1C3C1149, 0x920D5F0C}));
        QCOMPARE(tes3::hashPath(R"(meshes\r\xkwama worker.nif)"), (Hash{0x6D446E35, 0x2C3F5A1E}));
        QCOMPARE(tes3::hashPath("a"), (Hash{0, 0x80000030}));
        QCOMPARE(tes3::hashPath("\xE9.nif"), (Hash{0x2EE9, 0x01DE6900}));
        QCOMPARE(tes3::hashPath("\xE9.nif", tes3::HighBytes::Signed).firstHalf, 0xFFFFD1E9);
    }

    void theWriterReproducesAKnownArchive()
    {
        QCOMPARE(*packBytes(u"morrowind"_s, {{u"Misc/Example.txt"_s, "hello world!\r\n"}}), morrowindExample());
    }

    void recordsAscendByTheFirstWord()
    {
        const ArchivePtr archive =
            archiveOf({{u"characters/character_0000.png"_s, "1"}, {u"share/license.txt"_s, "2"}});
        QCOMPARE(archive->entry(0).path, u"share/license.txt");
    }

    void identicalContentIsStoredOnce()
    {
        const ArchivePtr archive = archiveOf({{u"a"_s, noise(1000)}, {u"b"_s, noise(1000)}});
        QCOMPARE(archive->entry(0).offset, archive->entry(1).offset);
        QCOMPARE_LT(archive->file().size(), 1100U);
    }

    void aCollisionNamesBothFiles()
    {
        const auto packed = packBytes(u"morrowind"_s, {{u"abcdef.nif"_s, "1"}, {u"ebcdaf.nif"_s, "2"}});
        VERIFY_ERROR(packed, ErrorCode::NameCollision, u"abcdef.nif");
        VERIFY_ERROR(packed, ErrorCode::NameCollision, u"ebcdaf.nif");
    }

    void anAccentTypedApartIsJoined()
    {
        QVERIFY(packBytes(u"morrowind"_s, {{u"cafe\u0301"_s, "1"}})->contains("caf\xE9\0"_ba));
    }

    void tooMuchIsRefusedBeforeAnythingIsRead()
    {
        const Draft draft{{u"a"_s, Source::fromFile(u"/absent"_s, 4_GiB)}};
        VERIFY_ERROR(writeBytes(tes3::Writer(), draft), ErrorCode::LimitExceeded, u"4,294,967,295");
    }

    void aWrongHashOpensButFailsTheLookup()
    {
        VERIFY_LET(archive, openBytes(morrowindExample().replace("example", "exampl3")));
        QCOMPARE(*readEntry(archive, u"misc/exampl3.txt"_s), "hello world!\r\n");
        VERIFY_ERROR(firstFault(archive->checkLookup(), {}), ErrorCode::Damaged, u"hash");
    }

    void countsAreCheckedAgainstTheFileAndTheLimit()
    {
        const auto header = [](quint64 count) { return ByteWriter().u32(0x100).u32(count * 12).u32(count).data(); };
        VERIFY_ERROR(openBytes(header(1'000'000)), ErrorCode::Truncated, u"truncated");
        VERIFY_ERROR(openBytes(header(2'000'001) + QByteArray(2'000'001 * 20, '\0')), ErrorCode::LimitExceeded,
                     u"2,000,000");
    }

    void recordsSharingOneLongNameAreRefused()
    {
        ByteWriter bomb;
        bomb.u32(0x100)
            .u32(1000 * 12 + 1001)
            .u32(1000)
            .zeros(1000 * 12)
            .terminatedText(QByteArray(1000, 'a'))
            .zeros(8000);
        VERIFY_ERROR(openBytes(bomb.data()), ErrorCode::Damaged, u"table of names");
    }
};

COFFER_TEST(Tes3Test)

} // namespace coffer

#include "tes3_test.moc"
