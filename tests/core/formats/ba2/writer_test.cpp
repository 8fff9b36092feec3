#include "core/codecs/streamcodec.h"
#include "core/formats/registry.h"
#include "tests/core/formats/ba2/ba2fixtures.h"

namespace coffer {

using namespace testing;

class Ba2WriterTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theBytesAreThoseOfARealArchive()
    {
        REQUIRE_SAMPLES();
        // That one has the other kind of slash.
        const QByteArray real = readFile(samplePath(u"bsa-rs/common_guess_test/fo4.ba2"_s)).replace("misc/", "misc\\");
        QCOMPARE(*packBa2({{u"misc/example.txt"_s, "hello world!\r\n"}}), real);
    }

    void starfieldsHeadersHaveTheirFields()
    {
        QCOMPARE(*packBa2({}, {ba2::Version::Starfield}),
                 QByteArray::fromHex("42544458 02000000 474e524c 00000000 2000000000000000 0100000000000000"));
        QCOMPARE(*packBa2({}, starfieldTextures),
                 QByteArray::fromHex("42544458 03000000 44583130 00000000 2400000000000000 0100000000000000 03000000"));
    }

    void onlyVersion3TakesLz4()
    {
        VERIFY_ERROR(packBa2({}, {.version = ba2::Version::Starfield, .codec = Compression::Lz4}),
                     ErrorCode::InvalidOption, u"version 2");
    }

    void namesWithOneHashAreRefused()
    {
        VERIFY_ERROR(packBa2({{u"x/a.strings"_s, "1"}, {u"x/a.string"_s, "2"}}), ErrorCode::NameCollision,
                     u"x/a.strings: the name has the same hash as \"x/a.string\"");
    }

    void equalFilesAreStoredOnceAndKeepTheirCase()
    {
        const Files files{{u"Meshes/A.nif"_s, noise(5000)}, {u"meshes/b.NIF"_s, noise(5000)}};
        VERIFY_LET(bytes, packBa2(files));
        QCOMPARE_LT(bytes.size(), 6000);
        QCOMPARE(*readEntries(*openBytes(bytes)), files);
    }

    void onlyATextureStaysCompressedWhenItGrows()
    {
        const Files files{{u"a.dds"_s, DdsFile().bytes().first(128) + noise(8)}};
        QCOMPARE_GT(directoryOf(*packBa2(files, fallout4Textures)).records[0].chunks[0].packedSize, 8U);
        QVERIFY(!directoryOf(*packBa2({{u"a"_s, noise(8)}})).records[0].isCompressed());

        const Findings uncompressed = ba2::Writer(fallout4Textures).check(draftOf(files));
        QVERIFY(uncompressed.size() == 1 && uncompressed.front().detail.cause.contains(u"may crash"));
    }

    void limitsAreKept()
    {
        VERIFY_ERROR(firstFault(ba2::Writer().check({{u"big"_s, Source::fromFile(u"big"_s, 4_GiB)}}), {}),
                     ErrorCode::LimitExceeded, u"smaller than 4 GiB");
        VERIFY_LET(bytes, packBa2({{u"a"_s, noise(1000)}}));
        VERIFY_OK(packBa2({{u"a"_s, noise(1000)}}, {.sizeLimit = quint64(bytes.size())}));
        VERIFY_ERROR(packBa2({{u"a"_s, noise(1000)}}, {.sizeLimit = quint64(bytes.size() - 1)}),
                     ErrorCode::LimitExceeded, u"past the limit");
    }

    void aLargeTextureIsStreamed()
    {
        const QByteArray pixels = (prose(300'001) + noise(30'000)).repeated(140).first(44'739'256);
        const QByteArray dds = DdsFile{8192, 8192, 14, 0}.bytes() + pixels;
        for (ba2::WriteOptions options : {fallout4Textures, starfieldTextures}) {
            options.level = 1;
            VERIFY_LET(bytes, packBa2({{u"a.dds"_s, dds}}, options));
            QCOMPARE_LT(bytes.size(), dds.size() * 3 / 4);
            QCOMPARE(directoryOf(bytes).records[0].chunks.size(), 4U);
            VERIFY_LET(read, readEntry(*openBytes(bytes), u"a.dds"_s));
            QVERIFY(pixelsOf(read) == pixels);
        }
    }

    void aLargeFileThatDoesNotShrinkIsStored()
    {
        const Files files{{u"a"_s, noise(1_MiB).repeated(largestWholeBuffer / 1_MiB + 1)}, {u"b"_s, "after"}};
        VERIFY_LET(bytes, packBa2(files, {.version = ba2::Version::StarfieldWithCodec, .codec = Compression::Lz4}));
        VERIFY_LET(archive, openBytes(bytes));
        QCOMPARE(archive->entry(0).compression, Compression::None);
        QVERIFY(*readEntries(archive) == files);
    }
};

COFFER_TEST(Ba2WriterTest)

} // namespace coffer

#include "writer_test.moc"
