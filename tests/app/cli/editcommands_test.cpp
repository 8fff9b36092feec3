#include "tests/app/cli/runcli.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>

namespace coffer {

using namespace testing;

class EditCommandsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachCommandChangesTheArchiveOrSaysWhyNot()
    {
        const QTemporaryDir folder;
        writeFolder(folder.path(),
                    {{u"a.mpq"_s, *packBytes(u"warcraft3"_s, {{u"x/old.txt"_s, "old"}, {u"gone.tmp"_s, "x"}})},
                     {u"old.txt"_s, "newer"},
                     {u"more/b.txt"_s, "b"}});
        const auto run = [&](const QString &line) { return runCli(folder.path(), line.split(u' ')); };
        QCOMPARE(run(u"add a.mpq old.txt more --to x"_s).status, 0);
        QCOMPARE(run(u"rename a.mpq x/more y"_s).status, 0);
        QCOMPARE(run(u"remove a.mpq *.txt *.absent"_s).status, 1);
        QCOMPARE(run(u"remove a.mpq *.tmp --backup"_s).status, 0);
        QCOMPARE(run(u"compact a.mpq"_s).status, 0);
        QCOMPARE(run(u"convert a.mpq b.bsa --game skyrimse"_s).status, 0);
        VERIFY_LET(converted, openBytes(readFile(folder.filePath(u"b.bsa"_s))));
        QCOMPARE(*readEntries(converted), (Files{{u"x/old.txt"_s, "newer"}, {u"y/b.txt"_s, "b"}}));
        QCOMPARE(run(u"cat a.mpq.bak gone.tmp"_s).output, "x");

        QVERIFY(run(u"convert a.mpq b.bsa --game skyrimse"_s).errors.contains(u"--overwrite"));
        QVERIFY(run(u"convert a.mpq c.bsa --game daggerfall"_s).errors.contains(u"cannot carry over"));
        QVERIFY(run(u"remove a.mpq (listfile)"_s).errors.contains(u"bookkeeping"));
    }
};

COFFER_TEST(EditCommandsTest)

} // namespace coffer

#include "editcommands_test.moc"
