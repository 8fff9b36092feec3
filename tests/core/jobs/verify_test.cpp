#include "core/formats/registry.h"
#include "core/games/packplan.h"
#include "core/jobs/verify.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>

namespace coffer {

using namespace testing;

namespace {

Result<QByteArray> archiveToVerify(const QString &gameId, const Files &files)
{
    COFFER_LET(game, findGame(gameId));
    COFFER_LET(plan, planPack(draftOf(files), {}, *game, {}));
    const QTemporaryDir folder;
    JobContext context;
    COFFER_TRY(plan.writer->save(plan.draft, folder.filePath(u"archive"_s), context));
    return readFile(folder.filePath(u"archive"_s));
}

Result<VerifyReport> verifyBytes(const QByteArray &bytes, JobContext &context)
{
    COFFER_LET(archive, openArchive(InputFile::fromBytes(u"archive"_s, bytes)));
    return verifyArchive(archive, {}, context);
}

} // namespace

class VerifyTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyGamesArchiveIsSoundAndUnsigned()
    {
        for (const Game &game : games()) {
            VERIFY_LET(bytes, archiveToVerify(game.id, {{u"A.TXT"_s, prose(9000)}, {u"B.TXT"_s, noise(500)}}));
            JobContext context;
            VERIFY_LET(report, verifyBytes(bytes, context));

            QVERIFY2(report.findings.empty(), qPrintable(game.id));
            QVERIFY(report.fileCount >= 2 && report.contentSize >= 9500);
            QCOMPARE(report.damagedCount, 0U);
            QCOMPARE(report.signature.text, u"unsigned"_s);
            QCOMPARE(context.percentDone(), 100);
        }
    }

    void damagedEntriesAreReportedInOrderOnAnyNumberOfThreads()
    {
        Files files;
        for (int index = 0; index < 20; ++index)
            files.insert(u"text/%1.txt"_s.arg(index), prose(5000, index));
        VERIFY_LET(bytes, archiveToVerify(u"oblivion"_s, files));
        VERIFY_LET(archive, openArchive(InputFile::fromBytes({}, bytes)));
        for (const EntryIndex index : {17, 3})
            asMutableBytes(bytes)[archive->entry(index).offset + 100] ^= 1U;

        for (const int threads : {1, 4}) {
            JobContext context(threads);
            VERIFY_LET(report, verifyBytes(bytes, context));
            QVERIFY(!report.isSound());
            QCOMPARE(report.damagedCount, 2U);
            QCOMPARE(report.contentSize, 18 * 5000U);
            QCOMPARE(report.findings.at(0).detail.entry, archive->entry(3).path);
            QCOMPARE(report.findings.at(1).detail.entry, archive->entry(17).path);
        }
    }

    void aNameThatTheGameWouldNotFindIsAFault()
    {
        VERIFY_LET(bytes, archiveToVerify(u"morrowind"_s, {{u"text/iron.txt"_s, "content"}}));
        JobContext context;
        VERIFY_LET(report, verifyBytes(bytes.replace("iron", "gold"), context));

        QVERIFY(!report.isSound());
        QCOMPARE(report.damagedCount, 0U);
        QVERIFY(report.findings.front().detail.message().contains(u"text/gold.txt: the stored hash"));
    }

    void whatOpeningFoundIsInTheReport()
    {
        VERIFY_LET(bytes, archiveToVerify(u"morrowind"_s, {{u"text/iron.txt"_s, "content"}}));
        JobContext context;
        VERIFY_LET(report, verifyBytes(bytes.chopped(1), context));

        QCOMPARE(report.damagedCount, 1U);
        QVERIFY(report.findings.front().detail.cause.contains(u"lacks the data of 1 file"));
    }

    void aCancelIsNoVerdict()
    {
        VERIFY_LET(bytes, archiveToVerify(u"warcraft3"_s, {{u"a.txt"_s, "content"}}));
        JobContext context;
        context.cancel();
        VERIFY_ERROR(verifyBytes(bytes, context), ErrorCode::Cancelled, u"");
    }
};

COFFER_TEST(VerifyTest)

} // namespace coffer

#include "verify_test.moc"
