#include "core/formats/mpq/mpqcipher.h"
#include "core/formats/mpq/mpqtables.h"
#include "tests/core/formats/mpq/mpqfixtures.h"

#include <QStringEncoder>

namespace coffer::mpq {

using namespace testing;

class NamesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void noEntryIsHiddenForLackOfAName()
    {
        const Files files{{u"a"_s, waveFile(1, 100)}, {u"b"_s, noise(100)}};
        VERIFY_LET(read, readPackedFiles(mpqBytes(draftOf(files), {.listfile = false})));
        QCOMPARE(
            read,
            (Files{{u"(unnamed)/File00000000.wav"_s, files.first()}, {u"(unnamed)/File00000001.bin"_s, files.last()}}));
    }

    void aUsersListIsReadHoweverItWasSaved_data()
    {
        QTest::addColumn<QByteArray>("list");
        const QString text = u"Maps\\Карта.txt\r\nunits\\a b.txt\r\n"_s;
        const auto encoded = [&](QStringConverter::Encoding encoding, QStringConverter::Flags flags) -> QByteArray {
            return QStringEncoder(encoding, flags).encode(text);
        };
        QTest::newRow("CR LF") << text.toUtf8();
        QTest::newRow("LF") << text.toUtf8().replace("\r", "");
        QTest::newRow("CR") << text.toUtf8().replace("\n", "");
        QTest::newRow("semicolons") << text.toUtf8().replace("\r\n", ";");
        QTest::newRow("slashes") << text.toUtf8().replace('\\', '/');
        QTest::newRow("padded") << u"\n  Maps\\Карта.txt\t\n\n\"units\\a b.txt\""_s.toUtf8();
        QTest::newRow("UTF-8 with a mark") << encoded(QStringConverter::Utf8, QStringConverter::Flag::WriteBom);
        QTest::newRow("UTF-16 LE") << encoded(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
        QTest::newRow("UTF-16 BE") << encoded(QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom);
        QTest::newRow("UTF-16 without a mark") << encoded(QStringConverter::Utf16LE, {});
        QTest::newRow("Windows-1251") << *CodePage::fromName(u"1251"_s)->encode(text);
    }

    void aUsersListIsReadHoweverItWasSaved()
    {
        QFETCH(QByteArray, list);
        const QTemporaryDir folder;
        writeFolder(folder.path(), {{u"first"_s, list}, {u"second"_s, "third.txt"}});
        const Files files{{u"Maps/Карта.txt"_s, "1"}, {u"units/a b.txt"_s, noise(50)}, {u"third.txt"_s, "3"}};
        const CodePage cyrillic = *CodePage::fromName(u"1251"_s);

        for (const CodePage page : {CodePage::utf8(), cyrillic}) {
            const QByteArray bytes =
                mpqBytes(draftOf(files), {.codePage = page, .encryption = Encryption::ByName, .listfile = false});
            VERIFY_LET(read,
                       readPackedFiles(bytes, {page, {folder.filePath(u"first"_s), folder.filePath(u"second"_s)}}));
            QCOMPARE(read, files);
        }
    }

    void aMissingListIsAnError()
    {
        const Result<ArchivePtr> archive = openMpq(mpqBytes({}), {.nameLists = {u"no such list.txt"_s}});
        QVERIFY(!archive);
        QCOMPARE(archive.error().file, u"no such list.txt"_s);
    }

    void aNameMayHoldASemicolonOrASlash()
    {
        BentArchive bent(
            mpqBytes(draftOf({{u"a;b.txt"_s, "1"}, {u"c/d.txt"_s, "2"}}), {.specialCompression = Compression::None}));
        insertHashEntry(bent.hashes, "c/d.txt", {},
                        std::exchange(bent.slotOf("c\\d.txt"), {.block = HashEntry::deleted}).block);
        bent.data.replace("c\\d", "c/d");
        VERIFY_LET(read, readPackedFiles(bent.bytes()));
        QCOMPARE(read, (Files{{u"a;b.txt"_s, "1"}, {u"c/d.txt"_s, "2"}}));
    }

    void wellKnownAndMentionedNamesAreFound()
    {
        // Only the script names the model, and only the model, once its name has unlocked it, names the texture.
        const Files files{
            {u"war3map.j"_s, R"(call AddSpecialEffect("Effects\\Big Fire.mdl", x, y))"},
            {u"war3map.imp"_s, QByteArray("\1\0\0\0\1\0\0\0\5theme.mp3\0", 19)},
            {u"war3mapImported/theme.mp3"_s, noise(40)},
            {u"Effects/Big Fire.mdx"_s, QByteArray("????\0Textures\\Flame.blp\0", 24)},
            {u"Textures/Flame.blp"_s, noise(40, 2)},
            {u"perml07"_s, "level"},
        };
        VERIFY_LET(read,
                   readPackedFiles(mpqBytes(draftOf(files), {.encryption = Encryption::ByName, .listfile = false})));
        QCOMPARE(read, files);
    }

    void theKeyOfAnUnnamedFileIsRecovered_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<Compression>("compression");
        QTest::addColumn<bool>("checksums");
        QTest::newRow("one sector") << prose(900) << Compression::Zlib << false;
        QTest::newRow("many sectors") << prose(90'000) << Compression::PkWare << false;
        QTest::newRow("with checksums") << prose(9000) << Compression::Zlib << true;
        QTest::newRow("stored WAVE") << waveFile(1, 9000) << Compression::None << false;
        QTest::newRow("stored program") << QByteArray("MZ\x90\0\3\0\0\0", 8) + noise(5000) << Compression::None
                                        << false;
        QTest::newRow("stored XML") << "<?xml version" + prose(50) << Compression::None << false;
    }

    void theKeyOfAnUnnamedFileIsRecovered()
    {
        QFETCH(QByteArray, content);
        QFETCH(Compression, compression);
        QFETCH(bool, checksums);
        const WriteOptions options{
            .encryption = Encryption::ByNameAndPlace, .sectorChecksums = checksums, .listfile = false};
        VERIFY_LET(read, readPackedFiles(mpqBytes(draftOf({{u"secret"_s, content}}, compression), options)));
        QVERIFY(read.values() == QList{content});
    }

    void theKeyOfASingleUnitOfBzip2IsRecovered()
    {
        const WriteOptions options{.encryption = Encryption::ByName, .singleUnitLimit = 1_MiB, .listfile = false};
        VERIFY_LET(read, readPackedFiles(mpqBytes(draftOf({{u"secret"_s, prose(9000)}}, Compression::Bzip2), options)));
        QVERIFY(read.values() == QList{prose(9000)});
    }

    void aKeyThatCannotBeRecoveredAsksForAListfile()
    {
        const QByteArray bytes =
            mpqBytes(draftOf({{u"secret"_s, noise(100)}}), {.encryption = Encryption::ByName, .listfile = false});
        VERIFY_ERROR(readPackedFiles(bytes), ErrorCode::Unsupported, u"load a list that names it");
    }
};

COFFER_TEST(NamesTest)

} // namespace coffer::mpq

#include "names_test.moc"
