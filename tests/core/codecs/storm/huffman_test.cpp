#include "core/codecs/storm/huffman.h"
#include "core/codecs/storm/huffmantree.h"
#include "tests/core/codecs/storm/inputs.h"

#include <numeric>

namespace coffer {

using namespace testing;

class HuffmanTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void knownSectorsAreReadAndWritten_data()
    {
        const QByteArray bytes = hex("00 01 02 03").repeated(4) + hex("41 FE 41 FE") + QByteArray(20, '\0');
        const QByteArray text = "the rain in spain stays on the plain" + hex("FE 00 FE 2E");
        QTest::addColumn<QByteArray>("plain");
        QTest::addColumn<QByteArray>("sector");
        QTest::newRow("table 0") << bytes << hex("01 00 11 E0 02 34 50 30 6B AC C9 41 9F FF 3B 0F C0 BF 05");
        QTest::newRow("table 1") << bytes
                                 << hex("01 01 07 7E F9 C0 2F 1F F8 E5 03 BF CC 44 67 A2 DF DD DD DD DD DD DD DD "
                                        "DD DD C5 08");
        QTest::newRow("table 2") << text
                                 << hex("01 02 38 A4 ED AE ED DA 4E EE AE ED C4 5B 9F FE 2D 0E 29 07 EF DA E5 F8 "
                                        "B3 0C C0 A2 2A 17");
        QTest::newRow("table 3") << bytes
                                 << hex("01 03 DB 39 D3 76 CE B4 9D 33 6D E7 4C CC 4A 98 95 FC FF FF FF FF 57 0E");
        QTest::newRow("table 4") << bytes
                                 << hex("01 04 2B B5 52 2B B5 52 2E 41 AE FD 7D 7C 6D DB B6 6D DB B6 6D 9B EF");
        QTest::newRow("table 5") << bytes
                                 << hex("01 05 42 6B 0B AD 2D B4 B6 D0 DA CF 10 04 DB FE 6B 5B 3B 11 11 11 11 11 "
                                        "11 11 11 11 91 B5 0F");
        QTest::newRow("table 6") << bytes
                                 << hex("01 06 91 8B 23 17 47 2E 8E 5C 5C 26 FE 65 13 11 11 11 11 11 11 11 11 11 "
                                        "61 0B");
        QTest::newRow("table 7") << bytes
                                 << hex("01 07 B9 ED 6F 6E FB 9B DB FE E6 B6 BF B5 14 FF DA 49 CE 39 E7 9C 73 CE "
                                        "39 E7 9C 73 CE 39 77 0A");
        QTest::newRow("table 8") << bytes
                                 << hex("01 08 4D 77 8C 36 DD 31 DA 74 C7 68 D3 1D A3 7D 54 FC FB F8 34 4D D3 34 "
                                        "4D D3 34 4D D3 34 4D D3 34 4D D3 C4 17");
    }

    void knownSectorsAreReadAndWritten()
    {
        QFETCH(QByteArray, plain);
        QFETCH(QByteArray, sector);
        VERIFY_LET(decoded, decodedSector(sector, plain.size()));
        QCOMPARE(decoded, plain);
        VERIFY_LET(encoded, huffman::compress(asBytes(plain), sector[1]));
        QCOMPARE(encoded, sector.sliced(1));
    }

    void theWeightsAddUp()
    {
        QList<int> sums;
        for (int table = 0; table < huffman::tableCount; ++table) {
            const huffman::Weights weights = huffman::initialWeights(table);
            sums.append(std::accumulate(weights.begin(), weights.end(), 0));
        }
        QCOMPARE(sums, QList({12, 1009, 1028, 782, 1553, 4550, 2917, 5562, 9949}));
    }

    void whatFollowsTheEndIsIgnored()
    {
        VERIFY_LET(stream, huffman::compress(asBytes("moon sugar"), 2));
        VERIFY_LET(decoded, decodedSector('\x01' + stream + noise(20), 10));
        QCOMPARE(decoded, "moon sugar");
    }

    void anUnknownTableIsRefused()
    {
        VERIFY_ERROR(decodedSector(hex("01 09 00 00"), 4), ErrorCode::Damaged, u"Huffman data is damaged");
        VERIFY_ERROR(huffman::compress({}, 9), ErrorCode::InvalidOption, u"table 9");
        VERIFY_ERROR(huffman::compress({}, -1), ErrorCode::InvalidOption, u"table -1");
    }

    void anEscapeForAByteThatHasACodeIsRefused()
    {
        const huffman::Tree tree(huffman::initialWeights(2));
        BitWriter writer(8);
        writer.write(tree.codeOf(huffman::escapeSymbol) + BitString{'e', 8} + tree.codeOf(huffman::endSymbol));
        VERIFY_ERROR(decodedSector(hex("01 02") + writer.finish(), 1), ErrorCode::Damaged, u"Huffman data is damaged");
    }
};

COFFER_TEST(HuffmanTest)

} // namespace coffer

#include "huffman_test.moc"
