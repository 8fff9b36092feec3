#include "core/codecs/deflate.h"
#include "core/codecs/lz4.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

namespace {

QByteArray encodeStream(Compression codec, const QByteArray &content, int threads, qsizetype pieceSize)
{
    JobContext context(threads);
    QByteArray packed;
    const auto encoder = codec == Compression::Lz4 ? lz4::makeFrameEncoder(1, appendTo(packed), context)
                                                   : deflate::makeEncoder(1, appendTo(packed), context);
    for (qsizetype offset = 0; offset < content.size(); offset += pieceSize) {
        if (!encoder->write(asBytes(content.mid(offset, pieceSize))))
            return {};
    }
    return encoder->finish() ? packed : QByteArray();
}

Result<QByteArray> decodeStream(Compression codec, const QByteArray &packed, quint64 size, ByteRange wanted = {})
{
    const auto decoder = codec == Compression::Lz4 ? lz4::makeFrameDecoder() : deflate::makeDecoder();
    QByteArray content;
    COFFER_TRY(decodeRange(*decoder, InputFile::fromBytes({}, packed), {{0, quint64(packed.size())}, size}, wanted,
                           appendTo(content), JobContext()));
    return content;
}

} // namespace

class StreamCodecTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<Compression>("codec");
        QTest::newRow("zlib") << Compression::Zlib;
        QTest::newRow("lz4") << Compression::Lz4;
    }

    void aLongStreamIsTheSameOnAnyThreadsAndPieces()
    {
        QFETCH_GLOBAL(Compression, codec);
        const QByteArray content = (prose(700'001) + noise(100'000)).repeated(12);
        const QByteArray packed = encodeStream(codec, content, 1, 70'001);
        QCOMPARE_LT(packed.size(), content.size() * 3 / 4);
        QVERIFY(encodeStream(codec, content, 8, content.size()) == packed);
        VERIFY_LET(whole, decodeStream(codec, packed, content.size()));
        QVERIFY(whole == content);
        VERIFY_LET(middle, decodeStream(codec, packed, content.size(), {1'048'570, 20}));
        QCOMPARE(middle, content.mid(1'048'570, 20));
    }

    void aWrongSizeIsRefused()
    {
        QFETCH_GLOBAL(Compression, codec);
        const QByteArray packed = encodeStream(codec, prose(1000), 1, 1000);
        VERIFY_ERROR(decodeStream(codec, packed, 999), ErrorCode::Damaged, u"more than its stated 999");
        VERIFY_ERROR(decodeStream(codec, packed, 1001), ErrorCode::Damaged, u"1,000 bytes instead");
        VERIFY_ERROR(decodeStream(codec, packed.left(50), 1000), ErrorCode::Damaged, u"instead of its stated 1,000");
        VERIFY_ERROR(decodeStream(codec, noise(100), 1000), ErrorCode::Damaged, u"damaged");
    }
};

COFFER_TEST(StreamCodecTest)

} // namespace coffer

#include "streamcodec_test.moc"
