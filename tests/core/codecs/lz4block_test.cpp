#include "core/codecs/lz4block.h"
#include "tests/support/fixtures.h"

#include <QRandomGenerator>

#include <lz4.h>

namespace coffer {

using namespace testing;

namespace {

Result<QByteArray> encodeAsOneBlock(const QByteArray &content, int level, int threads)
{
    JobContext context(threads);
    QByteArray block;
    const auto replay = [&](ByteRange range, const ByteSink &sink) {
        return sink(asBytes(content).subspan(range.offset, range.size));
    };
    const auto encoder = lz4::makeBlockEncoder(level, replay, appendTo(block), context);
    COFFER_TRY(encoder->write(asBytes(content)));
    COFFER_TRY(encoder->finish());
    return block;
}

Result<QByteArray> decodeOneBlock(const QByteArray &block, quint64 size, ByteRange wanted = {})
{
    QByteArray content;
    COFFER_TRY(decodeRange(*lz4::makeBlockDecoder(size), InputFile::fromBytes({}, block),
                           {{0, quint64(block.size())}, size}, wanted, appendTo(content), JobContext()));
    return content;
}

std::optional<QByteArray> liblz4Decodes(const QByteArray &block, qsizetype size)
{
    QByteArray content(size, '\0');
    const bool isSound = LZ4_decompress_safe(block.data(), content.data(), int(block.size()), int(size)) == size;
    return isSound ? std::optional(content) : std::nullopt;
}

} // namespace

class Lz4BlockTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void liblz4ReadsAJoinedBlock_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::newRow("nothing") << QByteArray();
        QTest::newRow("a last piece of one byte") << prose(1_MiB + 1);
        QTest::newRow("zeros") << QByteArray(3_MiB, '\0');
        QTest::newRow("pieces without a match") << QByteArray(prose(900'000) + noise(3_MiB) + prose(500'000));
        QTest::newRow("literals past the buffer")
            << QByteArray(prose(1_MiB + 5000) + noise(1_MiB).repeated(largestWholeBuffer / 1_MiB + 2) + prose(2_MiB));
    }

    void liblz4ReadsAJoinedBlock()
    {
        QFETCH(QByteArray, content);
        VERIFY_LET(block, encodeAsOneBlock(content, 1, 1));
        QVERIFY(liblz4Decodes(block, content.size()) == content);
        QVERIFY(*encodeAsOneBlock(content, 1, 8) == block);
    }

    void theStreamDecoderReadsLiblz4sBlocks()
    {
        const QByteArray content = prose(300'000) + QByteArray(400'000, 'x') + noise(300'000) + prose(99);
        for (const int level : {1, 9}) {
            const QByteArray block = lz4::compressBlock(asBytes(content), level);
            QVERIFY(*decodeOneBlock(block, content.size()) == content);
            QCOMPARE(*decodeOneBlock(block, content.size(), {699'990, 20}), content.mid(699'990, 20));
            VERIFY_ERROR(decodeOneBlock(block, content.size() - 1), ErrorCode::Damaged, u"more than");
            VERIFY_ERROR(decodeOneBlock(block, content.size() + 1), ErrorCode::Damaged, u"instead of");
        }
    }

    void aMatchFromBeforeTheStartIsRefused()
    {
        VERIFY_ERROR(decodeOneBlock(QByteArray::fromHex("10 61 0200 50 6161616161"), 10), ErrorCode::Damaged, u"LZ4");
        VERIFY_ERROR(decodeOneBlock(QByteArray::fromHex("10 61 0000 50 6161616161"), 10), ErrorCode::Damaged, u"LZ4");
    }

    void damagedBlocksAreReadAsLiblz4ReadsThem()
    {
        const QByteArray block = lz4::compressBlock(asBytes(prose(2000)), 1);
        QRandomGenerator random(3);
        int compared = 0;
        for (int round = 0; round < 500; ++round) {
            QByteArray damaged = block;
            damaged[random.bounded(damaged.size())] = char(random.generate());
            const Result<QByteArray> ours = decodeOneBlock(damaged, 2000);
            if (const auto theirs = liblz4Decodes(damaged, 2000); ours && theirs) {
                QCOMPARE(*ours, *theirs);
                ++compared;
            }
        }
        QCOMPARE_GT(compared, 50);
    }
};

COFFER_TEST(Lz4BlockTest)

} // namespace coffer

#include "lz4block_test.moc"
