#include "core/formats/registry.h"
#include "core/jobs/release/release.h"
#include "core/jobs/select.h"
#include "tests/core/formats/package/packagetools.h"

#include <QDateTime>

namespace coffer::testing {

namespace {

Result<PackageSummary> release(const Draft &files, const QString &path, IfExists ifExists = IfExists::Refuse)
{
    JobContext context;
    return writeRelease(files, path, ifExists, context);
}

Result<PackageSummary> exportAll(const ArchivePtr &archive, const QString &path)
{
    JobContext context;
    return exportAsPackage(extractItems(archive, selectByGlobs(*archive, {}).entries), path, IfExists::Replace,
                           context);
}

} // namespace

class ReleaseTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { REQUIRE_PACKAGE_TOOLS(); }

    void theToolsAcceptOurPackages_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("line");
        QTest::addColumn<Files>("files");
        const QMap<QByteArray, Files> mods{
            {"a mod", modFiles()},
            {"one byte", {{u"a"_s, "a"}}},
            {"empty files", {{u"a"_s, {}}, {u"b/c"_s, {}}}},
            {"noise", {{u"a"_s, noise(2'500'000)}, {u"b"_s, noise(9)}}},
        };
        for (const auto &[kind, files] : mods.asKeyValueRange()) {
            QTest::newRow("unzip, " + kind) << u"a.zip"_s << u"unzip -t ../a.zip; unzip ../a.zip"_s << files;
            QTest::newRow("7z on a zip, " + kind) << u"a.ZIP"_s << u"7z x ../a.ZIP"_s << files;
            QTest::newRow("7z, " + kind) << u"a.7z"_s << u"7z t ../a.7z; 7z x ../a.7z"_s << files;
        }
    }

    void theToolsAcceptOurPackages()
    {
        QFETCH(QString, name);
        QFETCH(QString, line);
        QFETCH(Files, files);
        const Workshop workshop;
        VERIFY_LET(summary, release(draftOf(files), workshop.path(name)));
        QCOMPARE(summary.fileCount, quint64(files.size()));
        QCOMPARE(messagesOf(summary.findings), QString());

        VERIFY_LET(output, workshop.run(line));
        QVERIFY2(!output.toLower().contains("warning"), output);
        const Files unpacked = readFolder(workshop.path(u"in"_s));
        QCOMPARE(unpacked.keys(), files.keys());
        QVERIFY(unpacked == files);

        // A zip's names must be marked as UTF-8 to withstand another code page.
        VERIFY_LET(archive, openArchive(workshop.path(name), {*CodePage::fromName(u"1251"_s)}));
        VERIFY_LET(read, readEntries(archive));
        QVERIFY(read == files);
    }

    void theSameFilesGiveTheSameSmallerBytes()
    {
        const Workshop workshop;
        const Draft files = draftOf(modFiles());
        for (const QString &path : {workshop.path(u"a.zip"_s), workshop.path(u"a.7z"_s)}) {
            VERIFY_LET(summary, release(files, path));
            QVERIFY(summary.packageSize < summary.contentSize * 2 / 3);
            const QByteArray first = readFile(path);
            const MockHelper freshProcess("exec \"$real\"");
            VERIFY_OK(release(files, path, IfExists::Replace));
            QVERIFY(readFile(path) == first);
        }
    }

    void aPluginKeepsItsDate()
    {
        const Workshop workshop({{u"a.esp"_s, "TES3"}});
        VERIFY_OK(workshop.run(u"touch -d @1020304051 a.esp"_s));
        const Draft files{{u"a.esp"_s, Source::fromFile(workshop.path(u"in/a.esp"_s), 4)}};
        VERIFY_OK(release(files, workshop.path(u"a.zip"_s)));
        VERIFY_OK(release(files, workshop.path(u"a.7z"_s)));
        VERIFY_LET(dates, workshop.run(u"unzip -q ../a.zip -d z; 7z x -bso0 -os ../a.7z; stat -c %Y z/* s/*"_s));
        QCOMPARE(dates, "1020304051\n1020304051\n");
    }

    void pathsThatLeadOutOrClashAreChangedAndReported()
    {
        const Workshop workshop;
        Draft files;
        for (const char *path : {"../up", "C:/drive", "x", "X", "x~2", "dir", "Dir/a", "DIR/b"})
            files.push_back({QString::fromLatin1(path), Source::fromBytes(path)});
        VERIFY_LET(summary, release(files, workshop.path(u"a.zip"_s)));
        VERIFY_OK(workshop.run(u"unzip ../a.zip"_s));

        const Files unpacked = readFolder(workshop.path(u"in"_s));
        QCOMPARE(unpacked.size(), 8);
        QCOMPARE(unpacked.key("x~2"), u"x~2");
        QCOMPARE(unpacked.key("DIR/b"), u"Dir/b");
        QCOMPARE(summary.findings.size(), 4U);
    }

    void aDamagedFileFailsAReleaseButOnlyItselfInAnExport()
    {
        const Workshop workshop({{u"a"_s, "sound"}, {u"b"_s, "to be spoiled"}});
        VERIFY_LET(bytes, workshop.packedBytes(u"zip -0 ../p.pkg a b"_s));
        VERIFY_LET(archive, openBytes(bytes.replace("spoiled", "SPOILED")));
        const QString path = workshop.path(u"a.zip"_s);
        VERIFY_ERROR(release({{u"b"_s, Source::fromEntry(archive, 1)}}, path), ErrorCode::Damaged, u"b: ");
        QVERIFY(!QFile::exists(path));

        VERIFY_LET(summary, exportAll(archive, path));
        QVERIFY(hasFault(summary.findings) && messagesOf(summary.findings).contains(u"b: the data is damaged"));
        VERIFY_LET(names, workshop.run(u"unzip -Z1 ../a.zip"_s));
        QCOMPARE(names, "a\n");
    }

    void whatIsThereStaysAfterARefusalOrACancel()
    {
        const Workshop workshop({{u"a"_s, "a"}});
        VERIFY_OK(workshop.run(u"zip ../a.zip a"_s));
        const QString path = workshop.path(u"a.zip"_s);
        const Files before = readFolder(workshop.path({}));
        const Draft files = draftOf(modFiles());

        VERIFY_ERROR(release(files, path), ErrorCode::AlreadyExists, u"a.zip");
        VERIFY_ERROR(release(files, workshop.path(u"a.rar"_s)), ErrorCode::InvalidOption, u".zip or .7z");
        VERIFY_ERROR(release({}, path, IfExists::Replace), ErrorCode::NotFound, u"no files");
        VERIFY_LET(archive, openArchive(path));
        VERIFY_ERROR(exportAll(archive, path), ErrorCode::InvalidName, u"come from this file");
        JobContext cancelled;
        cancelled.cancel();
        VERIFY_ERROR(writeRelease(files, path, IfExists::Replace, cancelled), ErrorCode::Cancelled, u"");
        QCOMPARE(readFolder(workshop.path({})), before);
    }

    void tooMuchIsRefusedBeforeAnythingIsRead()
    {
        const Workshop workshop;
        const Draft large{{u"a"_s, Source::fromFile(workshop.path(u"absent"_s), 4_GiB)}};
        VERIFY_ERROR(release(large, workshop.path(u"a.zip"_s)), ErrorCode::LimitExceeded, u"a 7z can hold them");
        Draft many;
        while (many.size() < 65'535)
            many.push_back({QString::number(many.size()), {}});
        VERIFY_ERROR(release(many, workshop.path(u"a.zip"_s)), ErrorCode::LimitExceeded, u"65,534");
    }
};

COFFER_TEST(ReleaseTest)

} // namespace coffer::testing

#include "release_test.moc"
