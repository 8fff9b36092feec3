#include "core/io/bytereader.h"
#include "core/io/bytewriter.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

class ByteReaderTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void fieldsAreLittleEndian()
    {
        const QByteArray bytes = QByteArray::fromHex("01 0302 07060504 0f0e0d0c0b0a0908");
        QCOMPARE(ByteWriter().u8(1).u16(0x0203).u32(0x04050607).u64(0x08090A0B0C0D0E0F).data(), bytes);
        ByteReader reader(asBytes(bytes));
        QCOMPARE(reader.u8(), 1);
        QCOMPARE(reader.u16(), 0x0203);
        QCOMPARE(reader.u32(), 0x04050607U);
        QCOMPARE(reader.u64(), 0x08090A0B0C0D0E0FULL);
        QVERIFY(reader.ok());
    }

    void readingPastTheEndFailsForGood()
    {
        ByteReader reader(asBytes("abc"));
        QCOMPARE(reader.u32(), 0U);
        reader.seek(0);
        QCOMPARE(reader.u8(), 'a');
        QVERIFY(!reader.ok());
    }

    void textNeedsItsNul()
    {
        const QByteArray bytes = "ab\0cd"_ba;
        ByteReader reader(asBytes(bytes));
        QCOMPARE(reader.terminatedText().toByteArray(), "ab");
        QVERIFY(reader.ok());
        QVERIFY(reader.terminatedText().isEmpty());
        QVERIFY(!reader.ok());
    }
};

COFFER_TEST(ByteReaderTest)

} // namespace coffer

#include "bytereader_test.moc"
