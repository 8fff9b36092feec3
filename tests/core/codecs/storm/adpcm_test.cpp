#include "core/codecs/storm/adpcm.h"
#include "tests/core/codecs/storm/inputs.h"

namespace coffer {

using namespace testing;

class AdpcmTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void knownSectorsAreReadAndWritten_data()
    {
        const QByteArray mono =
            pcm({0,    91,  119,  909, -2979, -2294, 12038, 32016, -31467, -751, -751, -751, -751, 648, -623, 533,
                 -518, 437, -431, 358, -359,  293,   293,   -246,  244,    -201, -201, 167,  -167, 137, 137,  -114});
        const QByteArray stereo =
            pcm({0,  100, 61, 902, -2779, -2840, 13014, 32767, -32768, 4098, 4094, 374, -1, 374, -1, 374,
                 -1, 374, -1, 374, -1,    374,   -1,    374,   -1,     374,  -1,   374, -1, 374, -1, 374});
        QTest::addColumn<adpcm::Quality>("quality");
        QTest::addColumn<QByteArray>("heard");
        QTest::addColumn<QByteArray>("sector");
        using enum adpcm::Quality;
        QTest::newRow("mono") << Medium << mono
                              << hex("40 00 04 00 00 08 00 0F 81 81 41 08 81 81 0E 0D 81 4F 0E 80 80 80 00 40 "
                                     "00 40 00 40 00 40 00 80 40 00 40 80 00 40 00 80 40");
        QTest::newRow("stereo") << Low << stereo
                                << hex("80 00 03 00 00 64 00 00 03 81 81 45 81 81 41 81 81 05 81 81 81 01 81 43 "
                                       "46 01 40 40 80 80 80 80 80 80 80 80 80 80 80 80 80 80 80 80 80 80 80");
        QTest::newRow("mono and Huffman")
            << Medium << mono
            << hex("41 07 19 72 96 5C BA EB AA 74 9D C6 5D 89 F6 7D 9F 53 4E 39 E5 94 FB 94 "
                   "53 9F 53 EE 53 A9");
        QTest::newRow("stereo and Huffman")
            << Low << stereo
            << hex("81 06 81 23 4C C8 22 B0 31 60 4C 19 33 8D 31 69 D0 A5 FB 18 63 8C 31 C6 "
                   "18 63 8C 31 C6 18 C3 16");
    }

    void knownSectorsAreReadAndWritten()
    {
        QFETCH(adpcm::Quality, quality);
        QFETCH(QByteArray, heard);
        QFETCH(QByteArray, sector);
        const QByteArray plain =
            pcm({0, 100, 105, 900, -3000, -2500, 12000, 32767, -32768, 40, 20, 10}) + QByteArray(40, '\0');
        VERIFY_LET(encoded, storm::encodeSector(asBytes(plain), sector[0], 0, quality));
        QCOMPARE(encoded, sector);
        VERIFY_LET(decoded, decodedSector(sector, plain.size()));
        QCOMPARE(decoded, heard);
    }

    void code82PassesTheTurnToTheOtherChannel()
    {
        VERIFY_LET(decoded, decodedSector(hex("80 00 04 0A 00 14 00 82 80 80"), 8));
        QCOMPARE(decoded, pcm({10, 20, 20, 10}));
    }

    void higherCodesLowerTheStep()
    {
        // From 494 to 230, of which code 01 adds the whole and a sixteenth.
        VERIFY_LET(decoded, decodedSector(hex("40 00 04 00 00 83 01"), 4));
        QCOMPARE(decoded, pcm({0, 244}));
    }

    void theLostByteOfAnOddSectorIsZero()
    {
        VERIFY_LET(decoded, decodedSector(hex("40 00 04 34 12 80"), 5));
        QCOMPARE(decoded, hex("34 12 34 12 00"));
    }

    void aShiftWiderThanASampleIsRefused()
    {
        VERIFY_OK(decodedSector(hex("40 00 0F 00 00 01"), 4));
        VERIFY_ERROR(decodedSector(hex("40 00 10 00 00 01"), 4), ErrorCode::Damaged, u"ADPCM data is damaged");
    }
};

COFFER_TEST(AdpcmTest)

} // namespace coffer

#include "adpcm_test.moc"
