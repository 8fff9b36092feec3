#include "core/codecs/storm/pkware.h"
#include "tests/core/codecs/storm/inputs.h"

namespace coffer {

using namespace testing;

class PkWareTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void knownStreamsAreReadAndWritten_data()
    {
        QTest::addColumn<QByteArray>("plain");
        QTest::addColumn<QByteArray>("stream");
        QTest::newRow("an overlapping match") << "AIAIAIAIAIAIA"_ba << hex("00 04 82 24 25 8F 80 7F");
        QTest::newRow("matches of two") << "abXabYab"_ba << hex("00 05 C2 88 C1 DA 95 B5 1B F0 0F");
        QTest::newRow("a long run") << QByteArray(600, 'z') << hex("00 06 F4 E8 05 F0 1F 04 95 83 80 7F");
        QTest::newRow("text") << "Hello, Hello, Hello!"_ba << hex("01 04 50 6C D3 D4 F1 7D CC 06 CA 80 7F");
        QTest::newRow("rare literals") << hex("00 1A 80 E1 FF") << hex("01 06 20 09 48 02 12 80 1A 00 08 F8 07");
    }

    void knownStreamsAreReadAndWritten()
    {
        QFETCH(QByteArray, plain);
        QFETCH(QByteArray, stream);
        VERIFY_LET(exploded, explodedSector(stream, plain.size()));
        QCOMPARE(exploded, plain);

        // Any parse is valid, so ours need only be as good.
        const QByteArray ours =
            pkware::implode(asBytes(plain), pkware::Literals(stream[0]), pkware::Dictionary(stream[1]));
        QCOMPARE(ours.first(2), stream.first(2));
        QCOMPARE_LE(ours.size(), stream.size());
        VERIFY_LET(again, explodedSector(ours, plain.size()));
        QCOMPARE(again, plain);
    }

    void emptyInputIsAHeaderAndTheEndMark() { QCOMPARE(storm::implodeSector({}), hex("00 04 01 FF")); }

    void aMatchReachesAsFarAsTheDictionaryAndNoFurther()
    {
        using enum pkware::Dictionary;
        for (const auto &[dictionary, reach] : {std::pair{OneKiB, 1024}, {TwoKiB, 2048}, {FourKiB, 4096}}) {
            const QByteArray within = noise(reach).repeated(2);
            const QByteArray beyond = noise(reach + 1).repeated(2);
            QCOMPARE_LT(pkware::implode(asBytes(within), pkware::Literals::Binary, dictionary).size(), reach * 1.2);
            QCOMPARE_GT(pkware::implode(asBytes(beyond), pkware::Literals::Binary, dictionary).size(), reach * 2);
        }
    }

    void aSectorGetsTheSmallestDictionaryThatSpansIt()
    {
        for (const auto &[size, header] : {std::pair{1024, "00 04"}, {1025, "00 05"}, {2048, "00 05"}, {2049, "00 06"}})
            QCOMPARE(storm::implodeSector(asBytes(prose(size))).first(2), hex(header));
    }

    void matchesAreStillFoundFarIntoALargeInput()
    {
        const QByteArray plain = noise(3000).repeated(100);
        const QByteArray stream = storm::implodeSector(asBytes(plain));
        QCOMPARE_LT(stream.size(), 6000);
        VERIFY_LET(exploded, explodedSector(stream, plain.size()));
        QCOMPARE(exploded, plain);
    }

    void unknownModesAndDictionariesAreRefused()
    {
        for (const char *stream : {"02 04 01 FF", "00 03 01 FF", "00 07 01 FF"})
            VERIFY_ERROR(explodedSector(hex(stream), 0), ErrorCode::Damaged, u"PKWare data is damaged");
    }

    void aMatchFromBeforeTheStartIsRefused()
    {
        // One literal, then three bytes from a distance of 1, and of 2.
        VERIFY_LET(exploded, explodedSector(hex("00 04 82 3E 04 FC 03"), 4));
        QCOMPARE(exploded, "AAAA");
        VERIFY_ERROR(explodedSector(hex("00 04 82 7E 04 FC 03"), 4), ErrorCode::Damaged, u"PKWare data is damaged");
    }

    void aStreamThatDoesNotFitIsRefusedOrElsePaddedAndCut()
    {
        const QByteArray stream = hex("00 04 82 24 25 8F 80 7F");
        VERIFY_ERROR(explodedSector(stream, 5), ErrorCode::Damaged, u"more than its stated size");
        VERIFY_ERROR(explodedSector(stream, 15), ErrorCode::Damaged, u"13 bytes instead of its stated 15");
        VERIFY_ERROR(explodedSector(stream.chopped(1), 13), ErrorCode::Damaged, u"ends too early");

        VERIFY_LET(cut, explodedSector(stream, 5, storm::Fit::PadOrCut));
        QCOMPARE(cut, "AIAIA");
        VERIFY_LET(padded, explodedSector(stream, 15, storm::Fit::PadOrCut));
        QCOMPARE(padded, "AIAIAIAIAIAIA\0\0"_ba);
    }
};

COFFER_TEST(PkWareTest)

} // namespace coffer

#include "pkware_test.moc"
