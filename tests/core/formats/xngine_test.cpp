#include "core/formats/xngine/xnginewriter.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

namespace {

// No archive of the game is at hand, so these are spelled out from the specification.
QByteArray namedArchive()
{
    return QByteArray::fromHex("0300 0001"
                               "616263 7879" // the records: "abc", nothing, "xy"
                               "4d41504e414d45532e303137 0000 03000000" // MAPNAMES.017 fills its field
                               "464f4f000000000000000000 0000 00000000" // FOO
                               "412e524d4200000000000000 0000 02000000"); // A.RMB
}

QByteArray numberedArchive()
{
    return QByteArray::fromHex("0400 0002"
                               "80 8182 83"
                               "9c120100 01000000" // 70300 does not fit in 16 bits
                               "e2130000 02000000" // 5090
                               "03000000 00000000"
                               "e2130000 01000000"); // 5090 again
}

Draft draftInOrder(const ArchivePtr &archive)
{
    Draft draft;
    for (EntryIndex index = 0; index < archive->entries().size(); ++index)
        draft.push_back({archive->entry(index).path, Source::fromEntry(archive, index)});
    return draft;
}

} // namespace

class XnGineTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aNamedArchiveIsReadAndWrittenInItsOrder()
    {
        VERIFY_LET(archive, openBytes(namedArchive()));
        QCOMPARE(pathsOf(*archive).join(u' '), u"MAPNAMES.017 FOO A.RMB");
        QCOMPARE(*readEntries(archive), (Files{{u"MAPNAMES.017"_s, "abc"}, {u"FOO"_s, ""}, {u"A.RMB"_s, "xy"}}));
        QCOMPARE(archive->entry(2).offset, 7U);
        QCOMPARE(*writeBytes(xngine::Writer(xngine::Directory::Named), draftInOrder(archive)), namedArchive());
    }

    void aNumberedArchiveKeepsWideAndRepeatedIds()
    {
        VERIFY_LET(archive, openBytes(numberedArchive()));
        QCOMPARE(pathsOf(*archive).join(u' '), u"70300 5090 3 5090~2");
        QCOMPARE(*readEntry(archive, u"5090"_s), "\x81\x82");
        QCOMPARE(*readEntry(archive, u"5090~2"_s), "\x83");
        QCOMPARE(*writeBytes(xngine::Writer(xngine::Directory::Numbered), draftInOrder(archive)), numberedArchive());
    }

    void aRepeatedNameYieldsToARealOne()
    {
        VERIFY_LET(
            archive,
            openBytes(namedArchive().replace("MAPNAMES.017", "FOO\0\0\0\0\0\0\0\0\0"_ba).replace("A.RMB", "FOO~2")));
        QCOMPARE(pathsOf(*archive).join(u' '), u"FOO FOO~3 FOO~2");
    }

    void numberedRecordsAreSoundsUnlessTheyAreMeshes()
    {
        QCOMPARE((*openBytes(numberedArchive()))->entry(0).hint, ContentHint::RawSound);
        QCOMPARE((*openBytes(namedArchive()))->entry(0).hint, ContentHint::None);
        QCOMPARE((*openBytes(QByteArray::fromHex("0100 0002 76322e37 e5ab0000 04000000")))->entry(0).hint,
                 ContentHint::None);
    }

    void aDirectoryThatDoesNotAddUpIsRefused()
    {
        VERIFY_ERROR(openBytes(namedArchive().insert(4, 'x')), ErrorCode::NotAnArchive, u"damaged or not an archive");
        VERIFY_ERROR(openBytes(namedArchive().replace("FOO", "F\1O")), ErrorCode::NotAnArchive, u"Daggerfall");
    }

    void arenasArchiveHasNoType()
    {
        const QByteArray bytes = namedArchive().remove(2, 2);
        VERIFY_LET(archive, openBytes(bytes));
        QCOMPARE(archive->formatName(), u"Arena BSA");
        QCOMPARE(*readEntries(archive), *readEntries(*openBytes(namedArchive())));
        QCOMPARE(*writeBytes(xngine::Writer(xngine::Directory::Arena), draftInOrder(archive)), bytes);
        VERIFY_ERROR(openBytes(bytes.chopped(1)), ErrorCode::NotAnArchive, u"damaged or not an archive");
    }

    void arenasArchiveMayStartLikeAnother()
    {
        // With 256 records, two zeros complete Morrowind's signature.
        for (const QByteArray &start : {"\0\0"_ba, "\0\1"_ba, "\0\2"_ba}) {
            Files files;
            for (int n = 0; n < 256; ++n)
                files.insert(u"F%1.IMG"_s.arg(n), start + QByteArray::number(n));
            VERIFY_LET(bytes, writeBytes(xngine::Writer(xngine::Directory::Arena), draftOf(files)));
            VERIFY_LET(archive, openBytes(bytes));
            QCOMPARE(*readEntries(archive), files);
        }
    }

    void aCompressedRecordWithoutATypeIsRefusedByName()
    {
        VERIFY_LET(archive, openBytes(QByteArray::fromHex("0100 ff 410000000000000000000000 0001 01000000")));
        VERIFY_ERROR(readEntry(archive, u"A"_s), ErrorCode::Unsupported, u"Terminator");
    }

    void battlespiresRecordsAreUnpacked()
    {
        VERIFY_LET(archive,
                   openBytes(QByteArray::fromHex("0200 0001 034142eef30000 7879"
                                                 "410000000000000000000000 0001 07000000"
                                                 "420000000000000000000000 0000 02000000")));
        QCOMPARE(archive->formatName(), u"Battlespire BSA");
        QCOMPARE(archive->entry(0).size, 11U);
        QCOMPARE(*readEntries(archive), (Files{{u"A"_s, "ABABABAB   "}, {u"B"_s, "xy"}}));
        QCOMPARE(*readEntry(archive, u"A"_s, {7, 2}), "B ");
    }

    void onlyNamedRecordsThatShrinkAreCompressed()
    {
        using enum xngine::Directory;
        const Files files{{u"1"_s, prose(5000)}, {u"2"_s, noise(500)}};
        for (const xngine::Directory directory : {Named, Numbered, Arena}) {
            VERIFY_LET(archive, openBytes(*writeBytes(xngine::Writer(directory), draftOf(files, Compression::Lzss))));
            QCOMPARE(archive->entry(0).compression, directory == Named ? Compression::Lzss : Compression::None);
            QCOMPARE(archive->entry(1).compression, Compression::None);
            QCOMPARE(*readEntries(archive), files);
        }
    }

    void namesThatDoNotFitAreRefused()
    {
        for (const QString &name : u"NINECHARS A.LONG A.B.C .X A."_s.split(u' '))
            VERIFY_ERROR(packBytes(u"daggerfall"_s, {{name, "x"}}), ErrorCode::InvalidName, u"8.3");
        VERIFY_ERROR(packBytes(u"daggerfall"_s, {{u"A/B"_s, "x"}}), ErrorCode::InvalidName, u"no folders");
        for (const QString &name : u"4294967296 -1 12a"_s.split(u' '))
            VERIFY_ERROR(packBytes(u"daggerfall"_s, {{name, "x"}}, {.numbered = true}), ErrorCode::InvalidName,
                         u"its id");
    }

    void theCountIsLimitedTo16Bits()
    {
        const xngine::Writer writer(xngine::Directory::Numbered);
        Draft draft(65'535, {u"1"_s, {}});
        QCOMPARE(writer.check(draft).size(), 1U);
        VERIFY_LET(bytes, writeBytes(writer, draft));
        QCOMPARE((*openBytes(bytes))->entry(65'534).path, u"1~65535");
        draft.push_back(draft.front());
        VERIFY_ERROR(writeBytes(writer, draft), ErrorCode::LimitExceeded, u"65,535");
    }
};

COFFER_TEST(XnGineTest)

} // namespace coffer

#include "xngine_test.moc"
