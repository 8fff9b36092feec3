#include "core/codecs/lzss.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

namespace {

QByteArray unpackLzss(const QByteArray &packed)
{
    const InputFile file = InputFile::fromBytes({}, packed);
    const ByteRange stored{0, file.size()};
    const JobContext context;
    QByteArray content;
    const Result<StreamEnd> end = decodeRange(
        *lzss::makeDecoder(), file, {stored, *lzss::measure(file, stored, context)}, {}, appendTo(content), context);
    return end ? content : errorText(end);
}

} // namespace

class LzssTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theKnownStreamsUnpack()
    {
        QCOMPARE(unpackLzss(QByteArray::fromHex("03 41 42 EE F3 00 00")), "ABABABAB   ");
        QCOMPARE(unpackLzss(QByteArray::fromHex("FF 76 32 2E 37 19 00 00 00 ED 1A F3 F0 00 11 F7 F1 00 00 D6")),
                 QByteArray::fromHex("76 32 2E 37 19 00 00 00 1A 00 00 00 00 11 00 00 00 00 00 00 D6"));
    }

    void theRingEndsInZeros() { QCOMPARE(unpackLzss(QByteArray::fromHex("00 FE F1")), "\0\0  "_ba); }

    void aStreamMayEndWithinAPair() { QCOMPARE(unpackLzss(QByteArray::fromHex("01 41 EE")), "A"); }

    void whatIsPackedComesBack()
    {
        for (const qsizetype size : {0, 1, 2, 3, 19, 4077, 4096, 4097, 300'000}) {
            for (const QByteArray &content : {prose(size), noise(size), QByteArray(size, ' ')})
                QVERIFY2(unpackLzss(lzss::compress(asBytes(content))) == content, QByteArray::number(size));
        }
        // Repeats at the edge of the ring's reach.
        for (qsizetype period = 4070; period < 4100; ++period) {
            const QByteArray content = noise(period).repeated(3);
            QVERIFY2(unpackLzss(lzss::compress(asBytes(content))) == content, QByteArray::number(period));
        }
        QCOMPARE_LT(lzss::compress(asBytes(prose(100'000))).size(), 50'000);
    }
};

COFFER_TEST(LzssTest)

} // namespace coffer

#include "lzss_test.moc"
