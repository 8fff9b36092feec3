#include "core/content/image/blockcompression.h"
#include "core/io/bytewriter.h"
#include "tests/support/testing.h"

#include <zlib.h>

namespace coffer {

namespace {

using Block = std::array<quint8, 16>;

/// The same 8,192 blocks on which the expected checksums were taken with another decoder.
std::vector<Block> referenceBlocks()
{
    std::vector<Block> blocks(8192);
    quint32 state = 1;
    for (Block &block : blocks) {
        for (quint8 &byte : block) {
            state = state * 1664525 + 1013904223;
            byte = state >> 24;
        }
    }
    return blocks;
}

quint32 checksumOf(const ByteWriter &bytes)
{
    return crc32(0, bytes.view().data(), bytes.size());
}

quint32 bc6hChecksum(bool isSigned)
{
    ByteWriter halves;
    for (const Block &block : referenceBlocks()) {
        for (const auto &pixel : bc::decodeBc6hHalves(block, isSigned))
            halves.u16(pixel[0]).u16(pixel[1]).u16(pixel[2]);
    }
    return checksumOf(halves);
}

} // namespace

class BlockCompressionTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void bc1HasFourColoursOrThreeAndAHole()
    {
        const bc::Pixels four = bc::decodeBc1(std::array<quint8, 8>{0x00, 0xF8, 0x1F, 0x00, 0b11'10'01'00});
        QCOMPARE(QList(four.begin(), four.begin() + 4), QList<QRgb>({0xFFFF0000, 0xFF0000FF, 0xFFAA0055, 0xFF5500AA}));
        const bc::Pixels three = bc::decodeBc1(std::array<quint8, 8>{0x1F, 0x00, 0x00, 0xF8, 0b11'10'01'00});
        QCOMPARE(QList(three.begin(), three.begin() + 4), QList<QRgb>({0xFF0000FF, 0xFFFF0000, 0xFF7F007F, 0}));
    }

    void bc2AndBc3AlwaysHaveFourColours()
    {
        const Block block{0x84, 0x84, 0, 0, 0, 0, 0, 0, 0x1F, 0x00, 0x00, 0xF8, 0b11};
        QCOMPARE(bc::decodeBc2(block)[0], 0x44AA0055U);
        QCOMPARE(bc::decodeBc3(block)[0], 0x84AA0055U);
        QCOMPARE(bc::decodeRxgb(block)[0], 0xFF840055U);
    }

    void signedBc4ComparesItsEndpointsWithTheirSign()
    {
        // The indices 0, 1, 6 and 7. As -128 is below 0, the last two are the fixed ends.
        const bc::Pixels pixels = bc::decodeSignedBc4(std::array<quint8, 8>{0x80, 0x00, 0b10'001'000, 0b111'1});
        QCOMPARE(QList(pixels.begin(), pixels.begin() + 4),
                 QList<QRgb>({0xFF000000, 0xFF7F7F7F, 0xFF000000, 0xFFFFFFFF}));
    }

    void aFlatBc5NormalPointsAtTheViewer()
    {
        QCOMPARE(bc::decodeBc5(Block{128, 0, 0, 0, 0, 0, 0, 0, 128})[0], qRgb(128, 128, 255));
    }

    void everyBc7ModeAndPartitionMatchesTheReference()
    {
        ByteWriter pixels;
        int number = 0;
        for (Block block : referenceBlocks()) {
            block[0] = (block[0] | 1) << (number++ % 8);
            for (const QRgb pixel : bc::decodeBc7(block))
                pixels.u8(qRed(pixel)).u8(qGreen(pixel)).u8(qBlue(pixel)).u8(qAlpha(pixel));
        }
        QCOMPARE(checksumOf(pixels), 0x666CA34DU);
    }

    void theReservedBc7ModeIsTransparent() { QCOMPARE(bc::decodeBc7(Block{0, 0xFF, 0xFF}), bc::Pixels{}); }

    void everyBc6hModeMatchesTheReference()
    {
        QCOMPARE(bc6hChecksum(false), 0x773074E7U);
        QCOMPARE(bc6hChecksum(true), 0xB2083DBBU);
    }
};

COFFER_TEST(BlockCompressionTest)

} // namespace coffer

#include "blockcompression_test.moc"
