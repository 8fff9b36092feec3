#include "core/codecs/storm/sectorcodec.h"
#include "tests/core/codecs/storm/inputs.h"

#include <future>

namespace coffer {

using namespace testing;

class SectorCodecTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void masksAreNamedInDecodingOrder()
    {
        QCOMPARE(storm::maskName(0x02), u"zlib");
        QCOMPARE(storm::maskName(0x12), u"LZMA");
        QCOMPARE(storm::maskName(0x81), u"Huffman + ADPCM stereo");
        QCOMPARE(storm::maskName(0x32), u"bzip2 + zlib + Sparse");
        QCOMPARE(storm::maskName(0x04), u"Unknown (0x04)");
    }

    void invalidMasksAreRefused()
    {
        VERIFY_ERROR(decodedSector({}, 9), ErrorCode::Damaged, u"missing");
        VERIFY_ERROR(decodedSector(hex("00 41"), 9), ErrorCode::Damaged, u"0x00 is unknown");
        VERIFY_ERROR(decodedSector(hex("06 41"), 9), ErrorCode::Damaged, u"0x06 is unknown");
        VERIFY_ERROR(storm::encodeSector({}, 0x04, 6), ErrorCode::InvalidOption, u"0x04 is unknown");
    }

    void adpcmCannotBeAppliedToPackedBytes()
    {
        VERIFY_ERROR(storm::encodeSector({}, 0x60, 6), ErrorCode::InvalidOption, u"lossy");
        VERIFY_ERROR(storm::encodeSector({}, 0xC1, 6), ErrorCode::InvalidOption, u"lossy");
    }

    void zlibWithASmallWindowIsRead()
    {
        VERIFY_LET(decoded, decodedSector(hex("02 18 95 73 74 A4 3D 00 00 02 E9 19 65"), 100));
        QCOMPARE(decoded, QByteArray(100, 'A'));
    }

    void aWrongChecksumIsRefusedEvenWhenPadding()
    {
        VERIFY_ERROR(decodedSector(hex("02 18 95 73 74 A4 3D 00 00 02 E9 19 66"), 100, storm::Fit::PadOrCut),
                     ErrorCode::Damaged, u"zlib data is damaged");
    }

    void noiseIsLeftAsItIs()
    {
        const QByteArray plain = noise(4096);
        for (const quint8 mask : {0x01, 0x02, 0x08, 0x10, 0x12, 0x20, 0x22}) {
            VERIFY_LET(stored, storm::encodeSector(asBytes(plain), mask, 6));
            QCOMPARE(stored, plain);
        }
    }

    void aStageMustSaveTwoBytes()
    {
        VERIFY_LET(savingOne, storm::encodeSector(asBytes(QByteArray(6, '\0')), storm::mask::sparse, 0));
        QCOMPARE(savingOne, QByteArray(6, '\0'));
        VERIFY_LET(savingTwo, storm::encodeSector(asBytes(QByteArray(7, '\0')), storm::mask::sparse, 0));
        QCOMPARE(savingTwo, hex("20 00 00 00 07 04"));
    }

    void aStageThatDoesNotPayLosesItsBit()
    {
        VERIFY_LET(withoutZeros, storm::encodeSector(asBytes(prose(4096)), 0x22, 6));
        QCOMPARE(withoutZeros[0], 0x02);
        VERIFY_LET(withZeros, storm::encodeSector(asBytes(prose(2048) + QByteArray(2048, '\0')), 0x22, 6));
        QCOMPARE(withZeros[0], 0x22);
    }

    void skippedStagesNeverLeaveTheMaskOfLzma()
    {
        // Sparse gains nothing here, and zlib leaves so regular a stream that bzip2 would gain.
        const QByteArray plain(1_MiB, 'A');
        VERIFY_LET(stored, storm::encodeSector(asBytes(plain), 0x32, 6));
        QCOMPARE(stored[0], 0x02);
    }

    void soundThatAdpcmCannotTakeIsKeptWhole()
    {
        const QByteArray odd = sound(2000) + QByteArray(2001, '\1');
        const QByteArray tooShortForHuffman = pcm({0x7B7B}).repeated(7);
        for (const QByteArray &plain : {odd, tooShortForHuffman}) {
            VERIFY_LET(stored, storm::encodeSector(asBytes(plain), 0x41, 6));
            QCOMPARE(stored[0], storm::mask::pkware);
            VERIFY_LET(decoded, decodedSector(stored, plain.size()));
            QCOMPARE(decoded, plain);
        }
    }

    void levelsReachTheCodecs()
    {
        const QByteArray plain = prose(200'000);
        for (const quint8 mask : {storm::mask::zlib, storm::mask::bzip2, storm::mask::lzma}) {
            VERIFY_LET(quick, storm::encodeSector(asBytes(plain), mask, -5));
            VERIFY_LET(thorough, storm::encodeSector(asBytes(plain), mask, 99));
            QCOMPARE_LT(thorough.size(), quick.size());
        }
    }

    void aSectorOfAnotherSizeIsRefusedOrElsePaddedAndCut_data()
    {
        QTest::addColumn<int>("mask");
        for (const int mask : {0x01, 0x02, 0x08, 0x10, 0x20, 0x22, 0x41, 0x81})
            QTest::addRow("%02X", mask) << mask;
    }

    void aSectorOfAnotherSizeIsRefusedOrElsePaddedAndCut()
    {
        QFETCH(int, mask);
        VERIFY_LET(stored, storm::encodeSector(asBytes(QByteArray(500, '\0') + prose(500)), mask, 6));
        QCOMPARE(quint8(stored[0]), mask);
        VERIFY_LET(whole, decodedSector(stored, 1000));

        VERIFY_ERROR(decodedSector(stored, 998), ErrorCode::Damaged, u"more than its stated size");
        VERIFY_ERROR(decodedSector(stored, 1002), ErrorCode::Damaged, u"1,000 bytes instead of its stated 1,002");
        VERIFY_ERROR(decodedSector(stored.chopped(2), 1000), ErrorCode::Damaged, u"ends too early");

        VERIFY_LET(cut, decodedSector(stored, 998, storm::Fit::PadOrCut));
        QCOMPARE(cut, whole.first(998));
        VERIFY_LET(padded, decodedSector(stored, 1100, storm::Fit::PadOrCut));
        QCOMPARE(padded, whole + QByteArray(100, '\0'));
    }

    void theGeneralCodecsCanBeReadInPieces()
    {
        const QByteArray plain = patchwork(50'000);
        for (const quint8 mask : {storm::mask::zlib, storm::mask::bzip2, storm::mask::lzma}) {
            VERIFY_LET(stored, storm::encodeSector(asBytes(plain), mask, 6));
            for (const size_t pieceSize : {1, 13, 100'000}) {
                VERIFY_LET(decoded,
                           decodedInPieces(*storm::makeSectorDecoder(mask), asBytes(stored).subspan(1), pieceSize));
                QCOMPARE(decoded, plain);
            }
        }
        QVERIFY(!storm::makeSectorDecoder(storm::mask::pkware));
        QVERIFY(!storm::makeSectorDecoder(storm::mask::zlib | storm::mask::sparse));
    }

    void everyThreadGetsTheSameBytes()
    {
        const auto encodeAndDecode = [plain = patchwork(4096)] {
            QByteArrayList results;
            for (const quint8 mask : encodableMasks()) {
                results.append(*storm::encodeSector(asBytes(plain), mask, 6));
                results.append(*decodedSector(results.last(), plain.size()));
            }
            return results;
        };
        auto first = std::async(std::launch::async, encodeAndDecode);
        auto second = std::async(std::launch::async, encodeAndDecode);
        const QByteArrayList expected = encodeAndDecode();
        QCOMPARE(first.get(), expected);
        QCOMPARE(second.get(), expected);
    }
};

COFFER_TEST(SectorCodecTest)

} // namespace coffer

#include "sectorcodec_test.moc"
