#include "core/archive/archiveeditor.h"
#include "tests/core/editing/editfixtures.h"
#include "tests/core/formats/ba2/ba2fixtures.h"

namespace coffer {

using namespace testing;

class Ba2EditingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void texturesAreAddedReplacedRenamedAndRemoved()
    {
        const QByteArray large = DdsFile{1024, 1024, 11, 699'064}.bytes();
        const QByteArray cube = DdsFile{16, 16, 5, 2208, "DXT5", 0, true}.bytes();
        const QByteArray small = DdsFile().bytes();
        for (const ba2::WriteOptions &options : {fallout4Textures, starfieldTextures}) {
            EditedArchive archive(*packBa2({{u"a.dds"_s, cube}, {u"b.dds"_s, small}, {u"c.dds"_s, large}}, options));
            const QByteArray stored = storedBytesOf(*archive.document.snapshot(), u"c.dds"_s);
            VERIFY_OK(archive.document.remove({u"a.dds"_s}));
            VERIFY_OK(archive.document.makeFolder(u"Textures"_s));
            VERIFY_OK(archive.document.rename(u"c.dds"_s, u"Textures/Moved.dds"_s));
            VERIFY_OK(archive.add({{u"b.dds"_s, large}, {u"sound/new.dds"_s, cube}}));
            VERIFY_OK(archive.save());

            Files saved = contentsOnDisk(archive.path);
            std::ranges::transform(saved, saved.begin(), pixelsOf);
            QVERIFY(saved
                    == (Files{{u"b.dds"_s, pixelsOf(large)},
                              {u"Textures/Moved.dds"_s, pixelsOf(large)},
                              {u"sound/new.dds"_s, pixelsOf(cube)}}));
            QVERIFY(storedBytesOf(*archive.document.snapshot(), u"Textures/Moved.dds"_s) == stored);
            QCOMPARE(faultsOnDisk(archive.path), QString());
            const ba2::Directory directory = directoryOf(readFile(archive.path));
            QCOMPARE(directory.header.codec, options.codec);
            QVERIFY(std::ranges::all_of(directory.records, &ba2::Record::isCompressed));
        }
    }

    void aTextureArchiveTakesOnlyTextures()
    {
        const QByteArray bytes = *packBa2({{u"a.dds"_s, DdsFile().bytes()}}, fallout4Textures);
        EditedArchive archive(bytes);
        VERIFY_ERROR(archive.add({{u"read me.txt"_s, "x"}}), ErrorCode::Unsupported, u"read me.txt");
        VERIFY_ERROR(archive.document.rename(u"a.dds"_s, u"a.png"_s), ErrorCode::Unsupported, u"only DDS");
        const QByteArray cutOff = DdsFile().bytes().chopped(1);
        VERIFY_ERROR(archive.add({{u"b.dds"_s, cutOff}}), ErrorCode::Truncated, u"b.dds: the texture has 7 bytes");

        // This way reads no content, so only the save can tell.
        VERIFY_OK(archive.document.replace(u"a.dds"_s, Source::fromBytes(cutOff)));
        VERIFY_ERROR(archive.save(), ErrorCode::Truncated, u"a.dds: the texture has 7 bytes");
        QCOMPARE(readFile(archive.path), bytes);
    }

    void theVersionAndSharedDataStay()
    {
        EditedArchive archive(*packBa2({{u"a"_s, noise(5000)}, {u"b"_s, noise(5000)}, {u"c"_s, prose(900)}},
                                       {ba2::Version::Fallout4Update8}));
        VERIFY_OK(archive.document.setOptions({u"c"_s}, {{compressionKey.toString(), u"none"_s}}));
        VERIFY_OK(archive.save());
        const QByteArray saved = readFile(archive.path);
        QCOMPARE(directoryOf(saved).header.version, ba2::Version::Fallout4Update8);
        QCOMPARE_LT(saved.size(), 7000);
        QVERIFY(saved.contains(prose(900)));
    }

    void anArchiveWithoutNamesKeepsItsHashes()
    {
        EditedArchive archive(withField(*packBa2({{u"misc/example.txt"_s, "1"}}), 16, 0));
        VERIFY_LET(advice, archive.add({{u"License.txt"_s, "2"}}));
        QVERIFY(advice.size() == 1 && advice.front().cause.contains(u"no names"));
        VERIFY_ERROR(archive.add({{u"misc/example.txt"_s, "3"}}), ErrorCode::NameCollision, u"same hash");
        VERIFY_OK(archive.save());
        QCOMPARE(contentsOnDisk(archive.path),
                 (Files{{u"(unnamed)/5ee3c5a6/f38044e1.txt"_s, "1"}, {u"(unnamed)/00000000/ca042b67.txt"_s, "2"}}));
    }

    void missingDataIsNotSavedAsSomethingElse()
    {
        EditedArchive archive(withField(*packBa2({{u"a"_s, "1"}, {u"b"_s, "2"}}), 40, 9999));
        VERIFY_OK(archive.add({{u"c"_s, "3"}}));
        VERIFY_ERROR(archive.save(), ErrorCode::Truncated, u"remove or replace it");
        VERIFY_OK(archive.document.remove({u"a"_s}));
        VERIFY_OK(archive.save());
        QCOMPARE(contentsOnDisk(archive.path), (Files{{u"b"_s, "2"}, {u"c"_s, "3"}}));
    }
};

COFFER_TEST(Ba2EditingTest)

} // namespace coffer

#include "editing_test.moc"
