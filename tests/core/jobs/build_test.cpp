#include "core/formats/registry.h"
#include "core/jobs/build.h"
#include "core/samples/samplearchives.h"
#include "tests/support/fixtures.h"

#include <QDir>
#include <QTemporaryDir>

#include <sys/stat.h>

namespace coffer {

using namespace testing;

namespace {

QString draftPaths(const Draft &draft)
{
    QStringList paths;
    std::ranges::transform(draft, std::back_inserter(paths), &DraftEntry::path);
    return paths.join(u' ');
}

Result<FolderScan> scanOf(const QStringList &folders)
{
    JobContext context;
    return scanFolders(folders, context);
}

} // namespace

class BuildTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aScanIsInNaturalOrderAndFollowsLinks()
    {
        const QTemporaryDir folder;
        writeFolder(folder.path(), {{u"10"_s, "a"}, {u"9~2"_s, "b"}, {u"9"_s, "c"}, {u"d/.hidden"_s, "d"}});
        QVERIFY(QFile::link(u"d"_s, folder.filePath(u"e"_s)));
        VERIFY_LET(scan, scanOf({folder.path() + u'/'}));
        QCOMPARE(draftPaths(scan.draft), u"9 9~2 10 d/.hidden e/.hidden");
        QVERIFY(scan.findings.empty());
    }

    void aLaterFolderWinsAndSaysSo()
    {
        const QTemporaryDir folder;
        writeFolder(folder.path(), {{u"one/A/x"_s, "old"}, {u"one/y"_s, "kept"}, {u"two/a/X"_s, "newer"}});
        VERIFY_LET(scan, scanOf({folder.filePath(u"one"_s), folder.filePath(u"two"_s)}));
        QCOMPARE(draftPaths(scan.draft), u"a/X y");
        QCOMPARE(scan.findings.size(), 1U);
        QCOMPARE(scan.findings[0].detail.file, folder.filePath(u"one/A/x"_s));
    }

    void whatCannotBePackedIsAFaultUntilItIsLeftOut()
    {
        const QTemporaryDir folder;
        writeFolder(folder.path(), {{u"fine"_s, "x"}});
        QVERIFY(QDir(folder.path()).mkdir(u"empty"_s));
        QVERIFY(QFile::link(u"nowhere"_s, folder.filePath(u"broken"_s)));
        QVERIFY(QFile::link(u"."_s, folder.filePath(u"loop"_s)));
        QCOMPARE(::mkfifo(qPrintable(folder.filePath(u"pipe"_s)), 0600), 0);
        const QByteArray legacyName = folder.path().toUtf8() + "/z\xE9";
        QCOMPARE(::mknod(legacyName.constData(), S_IFREG | 0600, 0), 0);

        const Result<FolderScan> scan = scanOf({folder.path()});
        std::remove(legacyName.constData());
        VERIFY_OK(scan);
        QStringList faulty;
        for (const Error &fault : detailsOf(scan->findings, Finding::Severity::Fault))
            faulty << fault.entry;
        QCOMPARE(faulty.join(u' '), u"broken loop pipe z\uFFFD");

        const FolderScan rest = scan->subset([&](size_t index) { return !faulty.contains(scan->draft[index].path); });
        QCOMPARE(draftPaths(rest.draft), u"fine");
        QCOMPARE(rest.findings.size(), 1U);
        QCOMPARE(rest.findings[0].detail.file, folder.filePath(u"empty"_s));
    }

    void aMissingFolderIsAnError() { VERIFY_ERROR(scanOf({u"/absent/mod"_s}), ErrorCode::Io, u"/absent/mod"); }

    void anArchiveIsNotReplacedUnasked()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"mod.bsa"_s);
        writeFile(path, "earlier");
        JobContext context;
        VERIFY_LET(plan, planPack(draftOf({{u"a"_s, "x"}}), {}, **findGame(u"morrowind"_s), {}));
        VERIFY_ERROR(buildArchive(plan, path, IfExists::Refuse, context), ErrorCode::AlreadyExists, path);
        VERIFY_OK(buildArchive(plan, path, IfExists::Replace, context));
        QCOMPARE(context.percentDone(), 100);
        QCOMPARE(pathsOf(**openArchive(path)), QStringList{u"a"_s});
    }

    void aFileThatChangesAfterTheScanStopsTheBuild()
    {
        const QTemporaryDir folder;
        writeFolder(folder.path(), {{u"a"_s, "x"}});
        JobContext context;
        const QString path = folder.filePath(u"mod.bsa"_s);
        VERIFY_LET(plan, planPack(scanFolders({folder.path()}, context)->draft, {}, **findGame(u"oblivion"_s), {}));
        writeFolder(folder.path(), {{u"a"_s, "longer"}});
        VERIFY_ERROR(buildArchive(plan, path, IfExists::Refuse, context), ErrorCode::Io, u"has changed");
        QVERIFY(!QFile::exists(path));
    }

    void onlyASizeLimitThatIsAdviceCanBeSetAside()
    {
        const Draft draft{{u"a"_s, Source::fromFile(u"/absent"_s, 2_GiB)}};
        const Game &game = **findGame(u"Morrowind"_s);
        VERIFY_ERROR(firstFault(planPack(draft, {}, game, {})->findings, {}), ErrorCode::LimitExceeded,
                     u"2,147,483,647");
        VERIFY_ERROR(firstFault(planPack(draft, {}, game, {.ignoreAdvice = true})->findings, {}),
                     ErrorCode::LimitExceeded, u"2,147,483,647");

        const Draft larger{{u"a"_s, Source::fromFile(u"/absent"_s, 3_GiB)}, {u"b"_s, draft[0].source}};
        const Game &fallout4 = **findGame(u"fallout4"_s);
        PackOptions stored{.compression = Compression::None};
        VERIFY_ERROR(firstFault(planPack(larger, {}, fallout4, stored)->findings, {}), ErrorCode::LimitExceeded,
                     u"4,294,967,295");
        stored.ignoreAdvice = true;
        VERIFY_OK(firstFault(planPack(larger, {}, fallout4, stored)->findings, {}));
    }

    void theStartPagesSamplesBuildAndOpen()
    {
        const QTemporaryDir folder;
        QStringList formats;
        for (const SampleArchive &sample : sampleArchives()) {
            JobContext context;
            VERIFY_LET(path, writeSample(sample, folder.filePath(u"new"_s), context));
            VERIFY_LET(archive, openArchive(path));
            VERIFY_LET(files, readEntries(archive));
            QVERIFY(files.size() >= 5 && !files.values().contains(QByteArray()));
            formats << archive->formatId();
        }
        QCOMPARE(formats.join(u' '), u"tes4 tes3 xngine xngine xngine");
    }
};

COFFER_TEST(BuildTest)

} // namespace coffer

#include "build_test.moc"
