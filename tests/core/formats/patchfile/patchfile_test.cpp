#include "core/formats/patchfile/patchfile.h"
#include "tests/core/formats/mpq/mpqfixtures.h"
#include "tests/core/formats/patchfile/patchfixtures.h"

#include <QProcess>

using namespace coffer;
using namespace coffer::testing;

class PatchFileTest : public QObject
{
    Q_OBJECT

    const QByteArray m_before = prose(2000);
    const QByteArray m_after = prose(900) + "changed" + prose(1500);

private Q_SLOTS:
    void aPatchMakesTheNewVersion_data()
    {
        QTest::addColumn<QByteArray>("patch");
        QTest::newRow("COPY") << copyPatch(m_before, m_after);
        QTest::newRow("BSD0") << differencePatch(m_before, m_after);
    }

    void aPatchMakesTheNewVersion()
    {
        QFETCH(QByteArray, patch);
        VERIFY_LET(archive, openMpq(mpqWithPatch(u"a"_s, patch)));
        const EntryIndex index = *archive->find(u"a"_s);
        JobContext context;
        VERIFY_LET(size, sizeAfterPatch(Source::fromEntry(archive, index), context));
        const Source patched = patchedSource(Source::fromBytes(m_before), {archive, index}, size);
        QCOMPARE(*patched.read({}, context), m_after);
        QCOMPARE(*patched.read({900, 7}, context), "changed");
    }

    /// StormLib 9.22 makes an empty file of a COPY patch, so it can judge only the other kind.
    void stormLibMakesTheSameOfADifference()
    {
        const QByteArray patch = differencePatch(m_before, m_after);
        const QString oracle = QCoreApplication::applicationDirPath() + u"/stormlib_patch_oracle"_s;
        if (!QFile::exists(oracle))
            SKIP_VISIBLY("StormLib is not installed");
        const QTemporaryDir folder;
        writeFile(folder.filePath(u"base.mpq"_s), mpqBytes(draftOf({{u"a"_s, m_before}})));
        writeFile(folder.filePath(u"patch.mpq"_s), mpqWithPatch(u"a"_s, patch));
        QCOMPARE(QProcess::execute(oracle,
                                   {folder.filePath(u"base.mpq"_s), folder.filePath(u"patch.mpq"_s), u"a"_s,
                                    folder.filePath(u"out"_s)}),
                 0);
        QCOMPARE(readFile(folder.filePath(u"out"_s)), *applyPatch(m_before, patch));
    }

    void damageNeverGivesOtherContent()
    {
        const QByteArray patch = differencePatch("the old text", "the newer text");
        for (qsizetype position = 0; position < patch.size(); ++position) {
            for (const QByteArray &damaged : {withByteFlipped(patch, position), patch.first(position)}) {
                const Result<QByteArray> made = applyPatch("the old text", damaged);
                QVERIFY(!made || *made == "the newer text");
            }
        }
        VERIFY_ERROR(applyPatch("the old text", withWord(patch, 12, 0xFFFF'FFFF)), ErrorCode::LimitExceeded, u"MiB");
    }
};

COFFER_TEST(PatchFileTest)
#include "patchfile_test.moc"
