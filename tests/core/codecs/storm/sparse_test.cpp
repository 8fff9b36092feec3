#include "core/codecs/storm/sparse.h"
#include "tests/core/codecs/storm/inputs.h"

namespace coffer {

using namespace testing;

class SparseTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void knownSectorsAreRead_data()
    {
        const QByteArray start = "AB" + QByteArray(20, '\0');
        QTest::addColumn<QByteArray>("plain");
        QTest::addColumn<QByteArray>("sector");
        QTest::newRow("overstated literals") << start + 'C' << hex("20 00 00 00 17 81 41 42 11 FF 43");
        QTest::newRow("overstated zeros")
            << start + "CDEFG\0\0"_ba << hex("20 00 00 00 1D 81 41 42 11 84 43 44 45 46 47 7F");
        QTest::newRow("exact runs") << QByteArray(200, '\0') + "hello" << hex("20 00 00 00 CD 7F 43 84 68 65 6C 6C 6F");
    }

    void knownSectorsAreRead()
    {
        QFETCH(QByteArray, plain);
        QFETCH(QByteArray, sector);
        VERIFY_LET(decoded, decodedSector(sector, plain.size()));
        QCOMPARE(decoded, plain);
    }

    void runsAreWrittenWithExactCounts()
    {
        QCOMPARE(sparse::compress(asBytes(QByteArray(200, '\0') + "hello")),
                 hex("00 00 00 CD 7F 43 84 68 65 6C 6C 6F"));
        QCOMPARE(sparse::compress(asBytes("AB\0\0\0C"_ba)), hex("00 00 00 06 81 41 42 00 80 43"));
        QCOMPARE(sparse::compress(asBytes(QByteArray(129, 'A'))),
                 hex("00 00 00 81 FF") + QByteArray(128, 'A') + hex("80 41"));
    }

    void fewerThanThreeZerosGoAmongTheLiterals()
    {
        QCOMPARE(sparse::compress(asBytes("A\0\0B\0"_ba)), hex("00 00 00 05 84 41 00 00 42 00"));
        QCOMPARE(sparse::compress(asBytes(QByteArray(132, '\0'))), hex("00 00 00 84 7F 81 00 00"));
    }

    void aDeclaredSizeBeyondTheSectorIsRefused()
    {
        VERIFY_ERROR(decodedSector(hex("20 FF FF FF FF 7F 7F"), 200), ErrorCode::Damaged, u"more than its stated size");
    }
};

COFFER_TEST(SparseTest)

} // namespace coffer

#include "sparse_test.moc"
