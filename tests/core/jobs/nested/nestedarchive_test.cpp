#include "core/editing/document.h"
#include "core/jobs/nested/nestedarchive.h"
#include "core/jobs/nested/randomaccess.h"
#include "tests/support/fixtures.h"

namespace coffer {

using namespace testing;

namespace {

Source entryOf(const ArchivePtr &archive, const QString &path)
{
    return Source::fromEntry(archive, archive->find(path).value());
}

Result<ArchivePtr> openInner(const ArchivePtr &outer, const QString &path)
{
    JobContext context;
    return openNestedArchive(entryOf(outer, path), {}, context);
}

} // namespace

class NestedArchiveTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theInnerArchiveReadsAsItWouldOnDisk_data()
    {
        QTest::addColumn<QString>("outerGame");
        QTest::addColumn<qsizetype>("fillerSize");
        QTest::addColumn<bool>("isCompressed");
        QTest::newRow("in memory") << u"warcraft3"_s << qsizetype(1000) << true;
        QTest::newRow("in place") << u"morrowind"_s << qsizetype(largestCopyInMemory) << false;
        QTest::newRow("in a temporary file") << u"warcraft3"_s << qsizetype(largestCopyInMemory) << true;
    }

    void theInnerArchiveReadsAsItWouldOnDisk()
    {
        QFETCH(QString, outerGame);
        QFETCH(qsizetype, fillerSize);
        QFETCH(bool, isCompressed);
        const Files content{{u"a/filler.txt"_s, prose(1000).repeated(fillerSize / 1000 + 1)}, {u"b/last.txt"_s, "end"}};
        VERIFY_LET(innerBytes, packBytes(u"morrowind"_s, content));
        VERIFY_LET(outerBytes, packBytes(outerGame, {{u"data/inner.dat"_s, innerBytes}}));
        VERIFY_LET(outer, openBytes(outerBytes));
        QCOMPARE(outer->entry(*outer->find(u"data/inner.dat"_s)).compression != Compression::None, isCompressed);

        VERIFY_LET(inner, openInner(outer, u"data/inner.dat"_s));
        outer.reset();
        VERIFY_LET(read, readEntries(inner));
        QVERIFY(read == content);
        QCOMPARE(inner->file().path(), u"test.bsa › data › inner.dat"_s);
        QCOMPARE(innermostName(inner->file().path()), u"inner.dat"_s);
        VERIFY_ERROR(Document(inner).checkEditable(), ErrorCode::Unsupported, u"inside another archive");
    }

    void theNinthLevelIsRefused()
    {
        QByteArray bytes = "core";
        for (int level = 0; level < 10; ++level)
            bytes = *packBytes(u"morrowind"_s, {{u"data/a.bsa"_s, bytes}});
        VERIFY_LET(archive, openBytes(bytes));
        for (int depth = 1; depth <= 8; ++depth) {
            VERIFY_LET(inner, openInner(Document(archive).snapshot(), u"data/a.bsa"_s));
            QCOMPARE(inner->file().nestingDepth(), depth);
            archive = inner;
        }
        VERIFY_ERROR(openInner(archive, u"data/a.bsa"_s), ErrorCode::LimitExceeded, u"8 deep");
    }

    void aDamagedOneIsRefusedByItsName()
    {
        VERIFY_LET(whole, packBytes(u"oblivion"_s, {{u"meshes/a.nif"_s, "mesh"}}));
        VERIFY_ERROR(openInner(archiveOf({{u"cut.bsa"_s, whole.left(40)}}), u"cut.bsa"_s), ErrorCode::Truncated,
                     u" › cut.bsa");
    }

    void theContentDecidesBeforeTheName()
    {
        const ArchivePtr outer = archiveOf({{u"map.dat"_s, *packBytes(u"warcraft3"_s, {{u"a.txt"_s, "a"}})},
                                            {u"old.bsa"_s, *packBytes(u"morrowind"_s, {{u"data/a.txt"_s, "a"}})},
                                            {u"note.zip"_s, "Only words."},
                                            {u"noise.bin"_s, noise(100)}});
        JobContext context;
        QVERIFY(looksLikeArchive(entryOf(outer, u"map.dat"_s), context));
        QVERIFY(looksLikeArchive(entryOf(outer, u"old.bsa"_s), context));
        QVERIFY(!looksLikeArchive(entryOf(outer, u"note.zip"_s), context));
        QVERIFY(!looksLikeArchive(entryOf(outer, u"noise.bin"_s), context));
    }
};

COFFER_TEST(NestedArchiveTest)

} // namespace coffer

#include "nestedarchive_test.moc"
