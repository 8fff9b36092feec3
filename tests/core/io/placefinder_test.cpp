#include "core/io/placefinder.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>

namespace coffer {

using namespace testing;

class PlaceFinderTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void unsafeNamesAreChanged_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("place");
        QTest::newRow("parent") << u"../../etc/passwd"_s << u"__/__/etc/passwd"_s;
        QTest::newRow("dot") << u"a/./b"_s << u"a/_/b"_s;
        QTest::newRow("absolute") << u"/etc/x"_s << u"_/etc/x"_s;
        QTest::newRow("drive") << u"c:/windows/x"_s << u"c_/windows/x"_s;
        QTest::newRow("backslash") << uR"(..\x)"_s << u".._x"_s;
        QTest::newRow("stream") << u"a.txt:hidden"_s << u"a.txt_hidden"_s;
        QTest::newRow("device") << u"Con.txt"_s << u"_Con.txt"_s;
        QTest::newRow("device folder") << u"lpt1/x"_s << u"_lpt1/x"_s;
        QTest::newRow("trailing") << u"a. "_s << u"a__"_s;
        QTest::newRow("control") << u"a\x1B\n"_s << u"a__"_s;
        QTest::newRow("long") << QString(300, u'é') + u".dds"_s << QString(121, u'é') + u".dds"_s;
        QTest::newRow("harmless") << u"console/.hidden é..x"_s << u"console/.hidden é..x"_s;
    }

    void unsafeNamesAreChanged()
    {
        QFETCH(QString, path);
        QFETCH(QString, place);
        const QTemporaryDir folder;
        VERIFY_LET(found, PlaceFinder(folder.path()).claim(path));
        QCOMPARE(found.path, place);
        QCOMPARE(found.wasRenamed, path != place);
    }

    void foldersThatDifferInCaseAreOne()
    {
        const QTemporaryDir folder;
        writeFolder(folder.path(), {{u"Textures/Old.dds"_s, "x"}});
        PlaceFinder finder(folder.path());
        QCOMPARE(finder.claim(u"textures/Armor/a"_s)->path, u"Textures/Armor/a");
        QCOMPARE(finder.claim(u"TEXTURES/ARMOR/b"_s)->path, u"Textures/Armor/b");
        VERIFY_LET(existing, finder.claim(u"textures/old.dds"_s));
        QCOMPARE(existing.path, u"Textures/Old.dds");
        QVERIFY(existing.isTaken);
        QVERIFY(!existing.wasRenamed);
    }

    void noTwoFilesShareAPlace()
    {
        const QTemporaryDir folder;
        PlaceFinder finder(folder.path());
        QStringList places;
        for (const QString &path : u"a?.txt a*.txt A_~2.txt b b/c b/d e/f E"_s.split(u' '))
            places << finder.claim(path)->path;
        QCOMPARE(places.join(u' '), u"a_.txt a_~2.txt A_~2~2.txt b b~2/c b~2/d e/f E~2");
    }

    void aVacantPlaceAvoidsTheDiskToo()
    {
        const QTemporaryDir folder;
        writeFolder(folder.path(), {{u"a.txt"_s, "1"}, {u"A~2.txt"_s, "2"}});
        QCOMPARE(PlaceFinder(folder.path()).claimVacant(u"a.txt"_s)->path, u"a~3.txt");
    }

    void whatIsInTheWayIsRefused()
    {
        const QTemporaryDir folder;
        const QTemporaryDir elsewhere;
        writeFolder(folder.path(), {{u"file"_s, "x"}, {u"folder/x"_s, "x"}});
        QVERIFY(QFile::link(elsewhere.path(), folder.filePath(u"link"_s)));
        QVERIFY(QFile::link(elsewhere.filePath(u"absent"_s), folder.filePath(u"broken"_s)));
        PlaceFinder finder(folder.path());
        VERIFY_ERROR(finder.claim(u"LINK/a"_s), ErrorCode::Io, u"is a link");
        VERIFY_ERROR(finder.claim(u"link/b"_s), ErrorCode::Io, u"is a link");
        VERIFY_ERROR(finder.claim(u"broken/a"_s), ErrorCode::Io, u"is a link");
        VERIFY_ERROR(finder.claim(u"file/a"_s), ErrorCode::Io, u"in the way");
        VERIFY_ERROR(finder.claim(u"folder"_s), ErrorCode::Io, u"in the way");
    }
};

COFFER_TEST(PlaceFinderTest)

} // namespace coffer

#include "placefinder_test.moc"
