#include "core/formats/mpq/mpqchecksums.h"
#include "core/formats/mpq/mpqcipher.h"
#include "tests/core/formats/mpq/mpqfixtures.h"

namespace coffer::mpq {

using namespace testing;

class CipherTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void namesHashAsInTheGames_data()
    {
        QTest::addColumn<QByteArray>("name");
        QTest::addColumn<quint32>("slot");
        QTest::addColumn<quint64>("hash");
        QTest::addColumn<quint32>("key");
        QTest::addColumn<quint64>("jenkins");
        const auto add = [](const char *name, quint32 slot, quint64 hash, quint32 key, quint64 jenkins) {
            QTest::newRow(QByteArray(name).toPercentEncoding()) << QByteArray(name) << slot << hash << key << jenkins;
        };
        add("(hash table)", 0xF5C5EFE2, 0x538990CE'58BEDBFC, hashTableKey, 0xBE0EA12DD8228AC2);
        add("(block table)", 0x9D719D2B, 0xB67F061B'68E86AFE, blockTableKey, 0x1FBB59AACBCF7D25);
        add("(listfile)", 0x5F3DE859, 0x4E9B98A7'FD657910, 0x2D2F0A94, 0x3BC43BB0B2F3866A);
        add("arr\\units.dat", 0xF4E6C69D, 0x16B0AAFF'0EC8CB19, 0x3CD8B78A, 0xD34B55903B871028);
        add("ARR\\Units.DAT", 0xF4E6C69D, 0x16B0AAFF'0EC8CB19, 0x3CD8B78A, 0xD34B55903B871028);
        add("arr/units.dat", 0xA9145D25, 0x8F1BE602'14461259, 0xC4A0A9B2, 0xD34B55903B871028);
        add("caf\xE9", 0x4B69767B, 0x6D28152A'E3ADA41C, 0x1F8D9366, 0xCE962BE72E6A9E55);
    }

    void namesHashAsInTheGames()
    {
        QFETCH(QByteArray, name);
        QTEST(slotHash(name), "slot");
        QTEST(nameHash(name), "hash");
        QTEST(keyHash(name), "key");
        QTEST(jenkinsHash(name), "jenkins");
    }

    void bytesAfterTheLastWordStayPlain()
    {
        QByteArray bytes = "0123456789";
        Cipher(hashTableKey).encrypt(asMutableBytes(bytes));
        QCOMPARE(bytes.toHex(), "fcfe0eb53c6dc9ad3839");

        Cipher inPieces(hashTableKey);
        inPieces.decrypt(asMutableBytes(bytes).first(4));
        inPieces.decrypt(asMutableBytes(bytes).subspan(4));
        QCOMPARE(bytes, "0123456789");
    }

    void aKnownFirstWordGivesTheKey() { QCOMPARE(std::ranges::count(keysThatTurn(12, 0x06FEFEAF), 0x2D2F0A93U), 1); }

    void sectorChecksumsStartFromZero() { QCOMPARE(sectorChecksum(asBytes("abc")), 0x024A0126U); }
};

COFFER_TEST(CipherTest)

} // namespace coffer::mpq

#include "cipher_test.moc"
