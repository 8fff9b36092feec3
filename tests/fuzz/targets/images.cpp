#include "core/content/image/imagedecoders.h"
#include "core/content/image/thumbnail.h"
#include "core/formats/ba2/ba2dds.h"
#include "core/samples/sampletextures.h"
#include "tests/core/content/contentbuilders.h"
#include "tests/fuzz/targets/target.h"
#include "tests/support/fixtures.h"

#include <QBuffer>

namespace coffer::fuzz {

namespace {

template<ContentFormat Format>
Result<void> runImage(const QByteArray &input)
{
    constexpr int mostPixels = 1 << 20;
    JobContext context(1);
    COFFER_LET(file, openImage(Source::fromBytes(input), Format, context));
    const ImageInfo &info = file->info();
    if (info.size.width() * info.size.height() > mostPixels)
        return Error::cancelled();
    const int level = info.levelCount - 1;
    COFFER_LET(last,
               file->decode({level, info.layerCount - 1, info.faceCount() - 1, info.depthAt(level) - 1}, context));
    expect(last.size() == info.sizeAt(level), "a picture has the size that its header states");
    return outcomeOf(makeThumbnail(*file, 64, context));
}

Result<void> runDds(const QByteArray &input)
{
    JobContext context(1);
    if (const Result<ba2::TextureFile> file = ba2::examineTexture(Source::fromBytes(input), context))
        ba2::makeDdsHeader(file->texture);
    return runImage<ContentFormat::Dds>(input);
}

QByteArrayList ddsSeeds()
{
    QByteArrayList seeds{samples::plainTexture(4, samples::gemPattern), samples::blockTexture(8, samples::brickPattern),
                         samples::cubeTexture(4, samples::skyPattern)};
    // Half floats, 8-bit colour, and BC2 to BC7.
    for (const quint32 format : {10U, 28U, 74U, 77U, 80U, 84U, 95U, 96U, 98U})
        seeds << testing::DdsHeader{.size = {7, 5}, .dx10 = {format, 3, 0, 1, 0}}.bytes() + testing::noise(280, format);
    return seeds;
}

QByteArray blpSeed(ByteWriter start, const QByteArray &shared, const QByteArray &pixels)
{
    const qsizetype offset = start.data().size() + 128 + shared.size();
    return start.u32(offset).zeros(60).u32(pixels.size()).zeros(60).bytes(shared).bytes(pixels).data();
}

QByteArrayList blpSeeds()
{
    const auto first = [](quint32 content) {
        return ByteWriter().bytes("BLP1").u32(content).u32(content * 8).u32(8).u32(8).u32(4).u32(1);
    };
    const auto second = [](quint8 encoding, quint8 blockType) {
        return ByteWriter().bytes("BLP2").u32(1).u8(encoding).u8(8).u8(blockType).u8(1).u32(8).u32(8);
    };
    QImage picture(8, 8, QImage::Format_RGB32);
    picture.fill(Qt::darkRed);
    QBuffer jpeg;
    expect(picture.save(&jpeg, "JPEG"), "Qt writes JPEG");
    const QByteArray palette = testing::noise(1024);
    return {blpSeed(first(0), ByteWriter().u32(20).bytes(jpeg.data().left(20)).data(), jpeg.data().mid(20)),
            blpSeed(first(1), palette, testing::noise(128)), blpSeed(second(1, 0), palette, testing::noise(128)),
            blpSeed(second(2, 7), {}, testing::noise(64)), blpSeed(second(3, 0), {}, testing::noise(256))};
}

QByteArrayList tgaSeeds()
{
    const auto header = [](quint8 type, quint8 pixelBits, quint16 colourCount = 0) {
        const bool isMapped = colourCount > 0;
        ByteWriter out;
        out.u8(0).u8(isMapped ? 1 : 0).u8(type).u16(0).u16(colourCount).u8(isMapped ? 24 : 0);
        return out.u32(0).u16(4).u16(2).u8(pixelBits).u8(0);
    };
    return {header(2, 32).bytes(testing::noise(32)).data(), header(3, 8).bytes(testing::noise(8)).data(),
            header(1, 8, 2).bytes("redblu").zeros(8).data(),
            header(10, 16).u8(0x85).u16(0x7C00).u8(1).u32(0x12345678).data()};
}

QByteArrayList pcxSeeds()
{
    const auto seed = [](quint8 planeBits, quint8 planeCount) {
        ByteWriter out;
        out.u8(10).u8(5).u8(1).u8(planeBits).u32(0).u16(7).u16(1).zeros(53).u8(planeCount).u16(8).zeros(60);
        return out.bytes(QByteArray("\xC6\x55\x01\x02").repeated(2 * planeCount)).data();
    };
    return {seed(1, 4), seed(8, 3), seed(8, 1) + '\x0C' + testing::noise(768)};
}

} // namespace

Targets imageTargets()
{
    return {{"dds", runDds, ddsSeeds},
            {"blp", runImage<ContentFormat::Blp>, blpSeeds},
            {"tga", runImage<ContentFormat::Tga>, tgaSeeds},
            {"pcx", runImage<ContentFormat::Pcx>, pcxSeeds}};
}

} // namespace coffer::fuzz
