#include "core/formats/registry.h"
#include "core/jobs/extract.h"
#include "core/jobs/select.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>

namespace coffer {

using namespace testing;

namespace {

std::vector<ExtractItem> everythingIn(const ArchivePtr &archive)
{
    return extractItems(archive, selectByGlobs(*archive, {}).entries);
}

Result<ExtractReport> extractNow(std::vector<ExtractItem> items, const ExtractOptions &options,
                                 Resolution resolution = Resolution::Skip)
{
    JobContext context;
    COFFER_LET(plan, planExtraction(std::move(items), options, context));
    plan.resolveAll(resolution);
    return extract(plan, context);
}

/// Cancels its reader halfway through its second entry.
class InterruptedArchive : public Archive
{
public:
    InterruptedArchive()
        : Archive(InputFile::fromBytes({}, {}))
    {
        std::ignore = setEntries({{u"first"_s, 2}, {u"second"_s, 2}, {u"third"_s, 2}});
    }
    QString formatId() const override { return {}; }
    QString formatName() const override { return {}; }

protected:
    Result<void> readContent(EntryIndex index, ByteRange, const ByteSink &sink, JobContext &context) const override
    {
        COFFER_TRY(sink(asBytes("a")));
        if (index == 1)
            context.cancel();
        COFFER_TRY(context.checkCancelled());
        return sink(asBytes("b"));
    }
};

} // namespace

class ExtractTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void filesArriveBelowANewFolder()
    {
        const QTemporaryDir folder;
        const Files files{{u"a/b/c"_s, noise(300'000)}, {u"a/empty"_s, ""}, {u"top"_s, "x"}};
        VERIFY_LET(report, extractNow(everythingIn(archiveOf(files)), {folder.filePath(u"new/deep"_s)}));
        QVERIFY(readFolder(folder.filePath(u"new/deep"_s)) == files);
        QCOMPARE(report.fileCount, 3U);
        QCOMPARE(report.contentSize, 300'001U);
        QVERIFY(report.findings().empty());
    }

    void conflictsAreResolvedAsChosen_data()
    {
        QTest::addColumn<Resolution>("resolution");
        QTest::addColumn<Files>("expected");
        QTest::newRow("skip") << Resolution::Skip << Files{{u"A.txt"_s, "old"}, {u"a~2.txt"_s, "other"}};
        QTest::newRow("overwrite") << Resolution::Overwrite << Files{{u"A.txt"_s, "new"}, {u"a~2.txt"_s, "other"}};
        QTest::newRow("keep both") << Resolution::KeepBoth
                                   << Files{{u"A.txt"_s, "old"}, {u"a~2.txt"_s, "other"}, {u"A~3.txt"_s, "new"}};
    }

    void conflictsAreResolvedAsChosen()
    {
        QFETCH(Resolution, resolution);
        const QTemporaryDir folder;
        writeFolder(folder.path(), {{u"A.txt"_s, "old"}});
        VERIFY_LET(report,
                   extractNow(everythingIn(archiveOf({{u"a.txt"_s, "new"}, {u"a~2.txt"_s, "other"}})), {folder.path()},
                              resolution));
        QTEST(readFolder(folder.path()), "expected");
        QCOMPARE(report.skipped.size(), resolution == Resolution::Skip ? 1U : 0U);
    }

    void flatNamesThatClashAreNumberedAndReported()
    {
        const QTemporaryDir folder;
        VERIFY_LET(report,
                   extractNow({{u"a/x.txt"_s, Source::fromBytes("1")}, {u"b/x.txt"_s, Source::fromBytes("2")}},
                              {folder.path(), true}));
        QCOMPARE(readFolder(folder.path()), (Files{{u"x.txt"_s, "1"}, {u"x~2.txt"_s, "2"}}));
        QCOMPARE(report.notices.at(0).entry, u"b/x.txt");
    }

    void nothingIsWrittenOutsideTheFolder()
    {
        const QTemporaryDir folder;
        writeFolder(folder.path(), {{u"outside/victim"_s, "safe"}, {u"in/keep"_s, ""}});
        QVERIFY(QFile::link(u"../outside"_s, folder.filePath(u"in/dir"_s)));
        QVERIFY(QFile::link(u"../outside/victim"_s, folder.filePath(u"in/file"_s)));
        QByteArray bytes =
            *packBytes(u"morrowind"_s,
                       {{u"xx/outside/victim"_s, "1"}, {u"dir/victim"_s, "2"}, {u"file"_s, "3"}, {u"yabs"_s, "4"}});
        VERIFY_LET(archive, openBytes(bytes.replace("xx\\", "..\\").replace("yabs", "\\abs")));

        VERIFY_LET(report, extractNow(everythingIn(archive), {folder.filePath(u"in"_s)}, Resolution::Overwrite));
        QCOMPARE(readFolder(folder.path()),
                 (Files{{u"outside/victim"_s, "safe"},
                        {u"in/keep"_s, ""},
                        {u"in/__/outside/victim"_s, "1"},
                        {u"in/file"_s, "3"},
                        {u"in/abs"_s, "4"}}));
        QCOMPARE(report.failures.at(0).entry, u"dir/victim");
        QCOMPARE(report.notices.at(0).entry, u"../outside/victim");
        QCOMPARE(archive->findings().at(0).detail.entry, u"abs");
    }

    void aDamagedEntryFailsAlone()
    {
        const QTemporaryDir folder;
        VERIFY_LET(archive, openBytes(packBytes(u"morrowind"_s, {{u"a"_s, "whole"}, {u"b"_s, "cut off"}})->chopped(1)));
        VERIFY_LET(report, extractNow(everythingIn(archive), {folder.path()}));
        QCOMPARE(readFolder(folder.path()), (Files{{u"a"_s, "whole"}}));
        QCOMPARE(report.failures.size(), 1U);
        QVERIFY(report.failures[0].message().startsWith(u"test.bsa: b: the data lies past the end"));
    }

    void aCancelLeavesOnlyWholeFiles()
    {
        const QTemporaryDir folder;
        JobContext context(1);
        VERIFY_LET(plan,
                   planExtraction(everythingIn(std::make_shared<InterruptedArchive>()), {folder.path()}, context));
        VERIFY_LET(report, extract(plan, context));
        QVERIFY(report.wasCancelled);
        QVERIFY(report.failures.empty());
        QCOMPARE(readFolder(folder.path()), (Files{{u"first"_s, "ab"}}));
    }

    void moreThanTheDiskHoldsIsRefusedAtOnce()
    {
        const QTemporaryDir folder;
        VERIFY_ERROR(extractNow({{u"huge"_s, Source::fromFile(u"/absent"_s, 1ULL << 60U)}}, {folder.path()}),
                     ErrorCode::LimitExceeded, u"free");
    }

    void rawSoundGetsAHeaderUnlessItHasOne()
    {
        const QByteArray wav = QByteArray::fromHex("52494646 26000000 57415645 666d7420 10000000 0100 0100 112b0000 "
                                                   "112b0000 0100 0800 64617461 02000000 8081");
        const ArchivePtr bank =
            *openBytes(*packBytes(u"daggerfall"_s, {{u"3"_s, "\x80\x81"}, {u"4"_s, wav}}, {.numbered = true}));
        const QTemporaryDir folder;
        VERIFY_OK(extractNow(everythingIn(bank), {.folder = folder.path(), .convert = Convert::RawSound}));
        QCOMPARE(readFolder(folder.path()), (Files{{u"3.wav"_s, wav}, {u"4.wav"_s, wav}}));
    }

    void aConvertedFileYieldsToARealName()
    {
        const QTemporaryDir folder;
        const ArchivePtr bank = *openBytes(*packBytes(u"daggerfall"_s, {{u"3"_s, "\x80"}}, {.numbered = true}));
        const std::vector<ExtractItem> items{everythingIn(bank).front(), {u"3.wav"_s, Source::fromBytes("real")}};
        VERIFY_OK(extractNow(items, {.folder = folder.path(), .convert = Convert::Everything}));
        QCOMPARE(readFile(folder.filePath(u"3.wav"_s)), "real");
        QVERIFY(readFile(folder.filePath(u"3~2.wav"_s)).startsWith("RIFF"));
    }

    void anArchiveNeverReplacesItself()
    {
        const QTemporaryDir folder;
        const Files before{{u"self"_s, *packBytes(u"morrowind"_s, {{u"self"_s, "x"}})}};
        writeFolder(folder.path(), before);
        VERIFY_LET(archive, openArchive(folder.filePath(u"self"_s)));
        VERIFY_LET(report, extractNow(everythingIn(archive), {folder.path()}, Resolution::Overwrite));
        QCOMPARE(report.failures.size(), 1U);
        QCOMPARE(readFolder(folder.path()), before);
    }

    void aGlobThatSelectsNothingIsReported()
    {
        const ArchivePtr archive = archiveOf({{u"a.dds"_s, ""}, {u"b.nif"_s, ""}});
        const GlobSelection selection = selectByGlobs(*archive, {u"*.dds"_s, u"a*"_s, u"*.wav"_s});
        QCOMPARE(selection.entries, std::vector{*archive->find(u"a.dds"_s)});
        QCOMPARE(selection.unmatched.size(), 1U);
        QCOMPARE(selection.unmatched[0].entry, u"*.wav");
    }
};

COFFER_TEST(ExtractTest)

} // namespace coffer

#include "extract_test.moc"
