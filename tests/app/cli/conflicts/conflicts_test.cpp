#include "tests/app/cli/runcli.h"
#include "tests/core/jobs/gameview/datafolder.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace coffer;
using namespace coffer::testing;

class ConflictsCommandTest : public QObject
{
    Q_OBJECT

    CliRun conflicts(const QString &words = {}) const
    {
        return runCli(m_data->path(u".."_s), u"conflicts Data --game skyrimse %1"_s.arg(words).trimmed().split(u' '));
    }

    std::optional<DataFolder> m_data;

private Q_SLOTS:
    void init()
    {
        m_data.emplace(u"skyrimse"_s);
        m_data->pack(u"A.bsa"_s, {{u"meshes/a.nif"_s, "a"}, {u"meshes/same.nif"_s, "s"}, {u"meshes/own.nif"_s, "o"}});
        m_data->pack(u"B.bsa"_s, {{u"meshes/a.nif"_s, "b"}, {u"meshes/same.nif"_s, "s"}});
        m_data->addPlugin(u"A.esp"_s);
        m_data->addPlugin(u"B.esp"_s);
        m_data->write(u"../plugins.txt"_s, "*A.esp\r\n*B.esp\r\n");
    }

    void conflictsAreListedWithWinnerAndReason()
    {
        const CliRun run = conflicts();
        QCOMPARE(run.output,
                 "meshes/a.nif\n  wins     B.bsa: B.esp loads after A.esp\n  hidden   A.bsa (differs)\n"
                 "meshes/same.nif\n  wins     B.bsa: B.esp loads after A.esp\n  hidden   A.bsa (same content)\n");
        QCOMPARE(run.status, 0);
        QVERIFY(run.errors.contains(u"5 files, 2 conflicts."));
        QCOMPARE(conflicts(u"--quiet"_s).errors, u"");
    }

    void theListCanBeWidenedAndNarrowed()
    {
        QVERIFY(conflicts(u"--all"_s).output.contains("meshes/own.nif\n  wins     A.bsa: the only copy\n"));
        QCOMPARE(conflicts(u"--different"_s).output.count("meshes/"), 1);
        QCOMPARE(conflicts(u"OWN.*"_s).output, "meshes/own.nif\n  wins     A.bsa: the only copy\n");
        QVERIFY(!conflicts(u"--no-content"_s).output.contains("differs"));
        QCOMPARE(conflicts(u"nothing"_s).status, 1);
    }

    void anotherOrderCanBeTried()
    {
        QCOMPARE(conflicts(u"--order --prefer a.bsa --without loose"_s).output,
                 "[x] A.bsa: loaded by A.esp; wins 2, loses 0\n[ ] Loose files: a data folder; wins 0, loses 0\n"
                 "[x] B.bsa: loaded by B.esp; wins 0, loses 2\n");
        m_data->write(u"../other.txt"_s, "*B.esp\n*A.esp\n");
        QVERIFY(conflicts(u"--plugins other.txt"_s).output.contains("A.bsa: A.esp loads after B.esp"));
    }

    void jsonHasTheCopiesTheOrderAndTheFindings()
    {
        m_data->packRivals({u"Stray.bsa"_s});
        const QJsonDocument json = QJsonDocument::fromJson(conflicts(u"--json"_s).output);
        QCOMPARE(json[u"conflict_count"].toInt(), 2);
        const QJsonValue file = json[u"files"][0];
        QCOMPARE(file[u"path"].toString(), u"meshes/a.nif");
        QCOMPARE(file[u"winner"].toString(), u"B.bsa");
        QCOMPARE(file[u"reason"].toString(), u"later-plugin");
        QCOMPARE(file[u"differs"], QJsonValue(true));
        QCOMPARE(file[u"copies"][1][u"same_content"], QJsonValue(false));
        QCOMPARE(file[u"copies"][2][u"reason"].toString(), u"not-loaded");
        QCOMPARE(json[u"order"][3][u"loaded"], QJsonValue(false));
        QCOMPARE(json[u"findings"][0][u"file"].toString(), m_data->path(u"Stray.bsa"_s));
    }

    void failuresHaveTheirStatus()
    {
        QCOMPARE(conflicts(u"--prefer Z.bsa"_s).status, 2);
        QCOMPARE(conflicts(u"--locale de-DE"_s).status, 2);
        QCOMPARE(runCli(m_data->path(), {u"conflicts"_s, u"."_s}).status, 2);
        QCOMPARE(conflicts(u"--ini gone.ini"_s).status, 1);
        m_data->write(u"A.bsa"_s, "damaged");
        const CliRun run = conflicts(u"--all"_s);
        QCOMPARE(run.status, 1);
        QVERIFY(run.errors.contains(u"A.bsa"));
        QVERIFY(run.output.contains("meshes/a.nif"));
    }

    void aNameCannotSteerTheTerminal()
    {
        m_data->write(u"\x1B[2J.txt"_s, "");
        const QByteArray output = conflicts(u"--all"_s).output;
        QVERIFY(output.contains("\\x1B[2J.txt") && !output.contains('\x1B'));
    }
};

COFFER_TEST(ConflictsCommandTest)
#include "conflicts_test.moc"
