#include "core/base/limits.h"
#include "core/jobs/nested/nestedarchive.h"
#include "core/jobs/nested/randomaccess.h"
#include "tests/core/formats/package/packagetools.h"

namespace coffer::testing {

namespace {

Result<ArchivePtr> openWithin(const ArchivePtr &outer, const QString &path)
{
    JobContext context;
    const Source entry = Source::fromEntry(outer, outer->find(path).value());
    if (!looksLikeArchive(entry, context))
        return Error{ErrorCode::NotAnArchive, path};
    return openNestedArchive(entry, {}, context);
}

} // namespace

class PackageNestingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { REQUIRE_PACKAGE_TOOLS(); }

    void gameArchivesOpenFromWithinAPackage_data()
    {
        QTest::addColumn<QString>("line");
        for (const char *line :
             {"zip -r ../p.pkg .", "zip -0 -r ../p.pkg .", "7z a -t7z -mx1 ../p.pkg .", "tar -czf ../p.pkg ."})
            QTest::newRow(line) << QString::fromLatin1(line);
    }

    void gameArchivesOpenFromWithinAPackage()
    {
        QFETCH(QString, line);
        const QByteArray small = prose(5000);
        const QByteArray large = QByteArray(largestCopyInMemory, 'a') + small;
        VERIFY_LET(bsa, packBytes(u"morrowind"_s, {{u"meshes/a.nif"_s, large}}));
        VERIFY_LET(mpq, packBytes(u"wow"_s, {{u"units/b.txt"_s, small}}));
        VERIFY_LET(package, Workshop({{u"Data/Mod.bsa"_s, bsa}, {u"patch.mpq"_s, mpq}}).pack(line));

        VERIFY_LET(innerBsa, openWithin(package, u"Data/Mod.bsa"_s));
        VERIFY_LET(mesh, readEntry(innerBsa, u"meshes/a.nif"_s));
        QVERIFY(mesh == large);
        VERIFY_LET(innerMpq, openWithin(package, u"patch.mpq"_s));
        VERIFY_LET(text, readEntry(innerMpq, u"units/b.txt"_s));
        QCOMPARE(text, small);
    }

    void packagesOpenWithinPackagesUpToTheLimit()
    {
        const Workshop workshop({{u"inner"_s, "innermost"}});
        for (int level = 0; level <= limits::nestedArchives; ++level)
            VERIFY_OK(workshop.run((level % 2 ? u"zip"_s : u"7z a -t7z"_s) + u" next.pkg inner; mv next.pkg inner"_s));
        VERIFY_LET(archive, workshop.pack(u"zip ../p.pkg inner"_s));

        for (int level = 0; level < limits::nestedArchives; ++level) {
            VERIFY_LET(inner, openWithin(archive, u"inner"_s));
            archive = inner;
        }
        VERIFY_ERROR(openWithin(archive, u"inner"_s), ErrorCode::LimitExceeded, u"8 deep");
    }
};

COFFER_TEST(PackageNestingTest)

} // namespace coffer::testing

#include "nesting_test.moc"
