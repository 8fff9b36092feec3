#include "core/codecs/streamcodec.h"
#include "core/formats/tes4/tes4writer.h"
#include "tests/support/fixtures.h"

#include <QtEndian>

namespace coffer {

using namespace testing;

class Tes4WriterTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theWriterReproducesAKnownArchive()
    {
        // The known one has no content flags; ours marks the text file with 0x20.
        const QByteArray expected =
            QByteArray::fromHex("42534100 67000000 24000000 03070000 01000000 01000000 05000000 0c000000 20000000"
                                "6373046d69000000 01000000 40000000 056d69736300 656c07656e7b3395 0e000000 56000000")
            + "example.txt\0hello world!\r\n"_ba;
        QCOMPARE(*packBytes(u"oblivion"_s, {{u"misc/example.txt"_s, "hello world!\r\n"}}, {Compression::None}),
                 expected);
    }

    void flagsFollowTheContent_data()
    {
        QTest::addColumn<QString>("game");
        QTest::addColumn<QString>("path");
        QTest::addColumn<int>("flags");
        QTest::addColumn<int>("contentFlags");
        QTest::newRow("mesh") << u"oblivion"_s << u"Meshes/a.egm"_s << 0x783 << 0x1;
        QTest::newRow("menu") << u"oblivion"_s << u"menus/a.xml"_s << 0x703 << 0x104;
        QTest::newRow("menu 104") << u"fallout3"_s << u"menus/a.xml"_s << 0x3 << 0x100;
        QTest::newRow("sound") << u"fallout3"_s << u"sound/a.xwm"_s << 0x13 << 0x18;
        QTest::newRow("texture 104") << u"fallout3"_s << u"x/a.dds"_s << 0x103 << 0x2;
        QTest::newRow("too long to embed") << u"fallout3"_s << QString(250, u'x') + u"/a.dds"_s << 0x3 << 0x2;
        QTest::newRow("texture 105") << u"skyrimse"_s << u"x/a.dds"_s << 0x3 << 0x2;
        QTest::newRow("script 105") << u"skyrimse"_s << u"scripts/a.pex"_s << 0x13 << 0;
    }

    void flagsFollowTheContent()
    {
        QFETCH(QString, game);
        QFETCH(QString, path);
        VERIFY_LET(bytes, packBytes(game, {{path, "x"}}, {Compression::None}));
        QTEST(qFromLittleEndian<int>(bytes.constData() + 12), "flags");
        QTEST(qFromLittleEndian<int>(bytes.constData() + 32), "contentFlags");
    }

    void embeddedNamesPrecedeTheData()
    {
        const Files files{{u"textures/a.dds"_s, "one"}, {u"b.dds"_s, prose(900)}};
        VERIFY_LET(bytes, packBytes(u"skyrim"_s, files));
        QVERIFY(bytes.contains("\x0Etextures\\a.ddsone"));
        QVERIFY(bytes.contains("\5b.dds\x84\x03\0\0\x78"_ba));
        QCOMPARE(*readEntries(*openBytes(bytes)), files);
    }

    void lz4FramesStartAsTheGamesDo()
    {
        QVERIFY(packBytes(u"skyrimse"_s, {{u"a/b"_s, prose(900)}})
                    ->contains(QByteArray::fromHex("84030000 04224d18604082")));
    }

    void whatDoesNotShrinkOrMustNotIsStored()
    {
        const Files files{{u"a/text"_s, prose(900)}, {u"a/noise"_s, noise(900)}, {u"Sound/text"_s, prose(900)}};
        const auto compressionOf = [&](const QString &path, bool ignoreAdvice) {
            const ArchivePtr archive = *openBytes(*packBytes(u"oblivion"_s, files, {.ignoreAdvice = ignoreAdvice}));
            return archive->entry(*archive->find(path)).compression;
        };
        QCOMPARE(compressionOf(u"a/text"_s, false), Compression::Zlib);
        QCOMPARE(compressionOf(u"a/noise"_s, false), Compression::None);
        QCOMPARE(compressionOf(u"sound/text"_s, false), Compression::None);
        QCOMPARE(compressionOf(u"sound/text"_s, true), Compression::Zlib);
    }

    void identicalContentIsStoredOnce()
    {
        VERIFY_LET(archive, openBytes(*packBytes(u"oblivion"_s, {{u"a/x"_s, prose(900)}, {u"b/y"_s, prose(900)}})));
        QCOMPARE(archive->entry(0).offset, archive->entry(1).offset);
        QCOMPARE(archive->file().size(), archive->entry(0).offset + archive->entry(0).storedSize);
    }

    void filesTooLargeForMemoryAreStreamed()
    {
        const qsizetype size = largestWholeBuffer + 12'345;
        const Files files{
            {u"a/text"_s, prose(100'000).repeated(260).first(size)}, {u"a/noise"_s, noise(size)}, {u"a/small"_s, "x"}};
        for (const QString &game : {u"oblivion"_s, u"skyrimse"_s}) {
            VERIFY_LET(bytes, packBytes(game, files, {.level = 1}, 8));
            QVERIFY(*packBytes(game, files, {.level = 1}, 1) == bytes);
            VERIFY_LET(archive, openBytes(bytes));
            QVERIFY(*readEntries(archive) == files);
            QCOMPARE(archive->entry(*archive->find(u"a/noise"_s)).storedSize, quint64(size));
            QCOMPARE_LT(bytes.size(), size * 16 / 10);
        }
    }

    void collisionsNameBothFiles()
    {
        const auto files = packBytes(u"oblivion"_s, {{u"a/tree.lod"_s, "1"}, {u"a/tsee.loc"_s, "2"}});
        VERIFY_ERROR(files, ErrorCode::NameCollision, u"a/tree.lod");
        VERIFY_ERROR(files, ErrorCode::NameCollision, u"a/tsee.loc");
        const auto folders = packBytes(u"oblivion"_s, {{u"abmtvuxq01/a"_s, "1"}, {u"ahlwrtwc01/b"_s, "2"}});
        VERIFY_ERROR(folders, ErrorCode::NameCollision, u"abmtvuxq01/a");
        VERIFY_ERROR(folders, ErrorCode::NameCollision, u"ahlwrtwc01/b");
        VERIFY_OK(packBytes(u"oblivion"_s, {{u"a/tree.lod"_s, "1"}, {u"b/tsee.loc"_s, "2"}}));
    }

    void theFormatsLimitsAreRefused()
    {
        VERIFY_OK(packBytes(u"oblivion"_s, {{QString(254, u'a') + u"/b"_s, "x"}}));
        VERIFY_ERROR(packBytes(u"oblivion"_s, {{QString(255, u'a') + u"/b"_s, "x"}}), ErrorCode::InvalidName, u"254");
        VERIFY_ERROR(packBytes(u"oblivion"_s, {{u"a/b."_s + QString(15, u'c'), "x"}}), ErrorCode::InvalidName,
                     u"14 more");
        VERIFY_ERROR(packBytes(u"oblivion"_s, {{uR"(a\..\b)"_s, "x"}}), ErrorCode::InvalidName, u"..");
        const auto claiming = [](quint64 size, Compression codec) {
            return Draft{{u"a/b"_s, Source::fromFile(u"/absent"_s, size), codec}};
        };
        VERIFY_ERROR(writeBytes(tes4::Writer(), claiming(1_GiB, Compression::None)), ErrorCode::LimitExceeded,
                     u"1 GiB");
        VERIFY_ERROR(writeBytes(tes4::Writer(), claiming(4_GiB, Compression::Zlib)), ErrorCode::LimitExceeded,
                     u"4 GiB");
    }

    void anArchiveThatOutgrowsItsLimitIsNotWritten()
    {
        const Draft draft = draftOf({{u"a/b"_s, noise(2000)}}, Compression::Zlib);
        VERIFY_ERROR(writeBytes(tes4::Writer({.sizeLimit = 2000}), draft), ErrorCode::LimitExceeded, u"2,000");
    }
};

COFFER_TEST(Tes4WriterTest)

} // namespace coffer

#include "tes4writer_test.moc"
