#include "core/codecs/deflate.h"
#include "core/formats/tes4/tes4hash.h"
#include "core/io/bytewriter.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

namespace {

/// Spells out an archive whose one file is misc\example.txt, without the writer's help.
struct OneFileArchive {
    quint32 version = 104;
    quint32 flags = 0x3;
    QByteArray stored = "hello";
    quint32 sizeMarks = 0;
    quint32 offsetMarks = 0;

    QByteArray bytes() const
    {
        const QByteArray folderName = flags & 0x1U ? "\5misc\0"_ba : QByteArray();
        const QByteArray fileName = flags & 0x2U ? "example.txt\0"_ba : QByteArray();
        ByteWriter out;
        out.bytes("BSA\0"_ba)
            .u32(version)
            .u32(36)
            .u32(flags)
            .u32(1)
            .u32(1)
            .u32(folderName.isEmpty() ? 0 : 5)
            .u32(fileName.size())
            .u32(0);
        out.u64(0x000000696D047363).u32(1).u32(52 + fileName.size()).bytes(folderName);
        const quint64 offset = out.size() + 16 + fileName.size();
        out.u64(0x95337B6E65076C65).u32(stored.size() | sizeMarks).u32(offset | offsetMarks);
        return out.bytes(fileName).bytes(stored).data();
    }

    Result<Files> read() const
    {
        COFFER_LET(archive, openBytes(bytes()));
        return readEntries(archive);
    }
};

QByteArray zlibRecord(const QByteArray &content, quint32 statedSize)
{
    return ByteWriter().u32(statedSize).bytes(deflate::compress(asBytes(content), 6)).data();
}

Files exampleHolding(const QByteArray &content)
{
    return {{u"misc/example.txt"_s, content}};
}

} // namespace

class Tes4ReaderTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void hashesMatchTheKnownValues()
    {
        QCOMPARE(tes4::hashFolder(R"(Textures\architecture\windhelm)"), 0xC1D97EBE741E6C6DULL);
        QCOMPARE(tes4::hashFolder(R"(sound\voice\skyrim.esm\maleuniquedbguardian)"), 0x594085AC732B616EULL);
        QCOMPARE(tes4::hashFolder("."), 0x2E01002EULL);
        QCOMPARE(tes4::hashFile("license"), 0x4670B6836C077365ULL);
        QCOMPARE(tes4::hashFile("elder_council_amulet_n.DDS"), 0xDC531E2F6516DFEEULL);
        QCOMPARE(tes4::hashFile("mar\355a_f.fuz"), 0x690E07826D075F66ULL);
        QCOMPARE(tes4::hashFile("a.nif"), 0x92CD45FD61018061ULL);
        QCOMPARE(tes4::hashFile("ab.kf"), 0x1711E3E9610200E2ULL);
        QCOMPARE(tes4::hashFile("idle.kfm"), 0x9150172869046C65ULL);
        QCOMPARE(tes4::hashFile("door.wav"), 0x9733D00DE4046F72ULL);
        QCOMPARE(tes4::hashFile("door.adp"), 0x8C617BAEE404EF72ULL);
        QCOMPARE(tes4::hashFile(".gitignore"), 0ULL);
    }

    void theToggleInvertsTheArchivesCompression()
    {
        QCOMPARE(*(OneFileArchive{.flags = 0x7, .sizeMarks = 1U << 30U}).read(), exampleHolding("hello"));
        QCOMPARE(*(OneFileArchive{.stored = zlibRecord("hello", 5), .sizeMarks = 1U << 30U}).read(),
                 exampleHolding("hello"));
    }

    void theEnginesMarksAreIgnored()
    {
        QCOMPARE(*(OneFileArchive{.sizeMarks = 1U << 31U, .offsetMarks = 1U << 31U}).read(), exampleHolding("hello"));
    }

    void namesAreEmbeddedOnlyAfterOblivion()
    {
        QCOMPARE(*(OneFileArchive{104, 0x103, "\1xhello"}).read(), exampleHolding("hello"));
        QCOMPARE(*(OneFileArchive{103, 0x103, "\1xhello"}).read(), exampleHolding("\1xhello"));
    }

    void missingNamesBecomeHashesWithAGuessedExtension()
    {
        QCOMPARE((OneFileArchive{.flags = 0}).read()->firstKey(), u"(unnamed)/000000696d047363/95337b6e65076c65.txt");
        QCOMPARE((OneFileArchive{.flags = 1, .stored = "\x89PNG\r\n"}).read()->firstKey(),
                 u"(unnamed)/misc/95337b6e65076c65.png");
        QCOMPARE((OneFileArchive{.flags = 2}).read()->firstKey(), u"(unnamed)/000000696d047363/example.txt");
    }

    void anEmbeddedNameIsUsedIfItsHashAgrees()
    {
        QCOMPARE(*(OneFileArchive{104, 0x100, "\x10misc\\example.txthello"}).read(), exampleHolding("hello"));
        QCOMPARE((OneFileArchive{104, 0x100, "\x0Amisc\\otherhello"}).read()->firstKey(),
                 u"(unnamed)/misc/95337b6e65076c65.txt");
    }

    void anEmptyFileNeedsNoStream()
    {
        QCOMPARE(*(OneFileArchive{104, 0x7, QByteArray(4, '\0')}).read(), exampleHolding(""));
    }

    void aMissingChecksumIsOnlyANotice()
    {
        VERIFY_LET(archive, openBytes(OneFileArchive{104, 0x7, zlibRecord(prose(500), 500).chopped(4)}.bytes()));
        JobContext context;
        VERIFY_LET(content, Source::fromEntry(archive, 0).read({}, context));
        QCOMPARE(content, prose(500));
        QCOMPARE(context.takeNotices().at(0).entry, u"misc/example.txt");
    }

    void aWrongChecksumOrSizeIsAnError()
    {
        VERIFY_ERROR((OneFileArchive{104, 0x7, zlibRecord("hello", 5).chopped(1) + 'x'}).read(), ErrorCode::Damaged,
                     u"zlib");
        VERIFY_ERROR((OneFileArchive{104, 0x7, zlibRecord("hello", 4)}).read(), ErrorCode::Damaged, u"more than");
        VERIFY_ERROR((OneFileArchive{104, 0x7, zlibRecord("hello", 0xFFFFFFFF)}).read(), ErrorCode::Damaged,
                     u"impossible");
        VERIFY_ERROR((OneFileArchive{104, 0x7, "ab"}).read(), ErrorCode::Damaged, u"misc/example.txt");
    }

    void onlyVersion104KnowsXMem()
    {
        const QByteArray foreign = "\5\0\0\0\xFF\1\2\3"_ba;
        VERIFY_ERROR((OneFileArchive{104, 0x207, foreign}).read(), ErrorCode::Unsupported, u"XMem");
        VERIFY_ERROR((OneFileArchive{103, 0x207, foreign}).read(), ErrorCode::Damaged, u"zlib");
        QCOMPARE(*(OneFileArchive{104, 0x207, zlibRecord("hello", 5)}).read(), exampleHolding("hello"));
    }

    void foreignFilesAreNamedForWhatTheyAre()
    {
        VERIFY_ERROR(openBytes(""), ErrorCode::NotAnArchive, u"empty");
        VERIFY_ERROR(openBytes("TES4 and so on"), ErrorCode::NotAnArchive, u"plugin");
        VERIFY_ERROR(openBytes("Rar!\x1A\x07"), ErrorCode::NotAnArchive, u"RAR");
    }
};

COFFER_TEST(Tes4ReaderTest)

} // namespace coffer

#include "tes4reader_test.moc"
