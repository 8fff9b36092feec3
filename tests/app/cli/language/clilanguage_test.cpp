#include "tests/support/fixtures.h"

#include <QProcess>
#include <QTemporaryDir>

namespace coffer {

using namespace testing;

class CliLanguageTest : public QObject
{
    Q_OBJECT

    struct Outcome {
        int status;
        QString output;
        QString errors;
    };

    /// Qt goes by the name, so the locale need not be installed.
    Outcome runIn(const QString &locale, const QString &line) const
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(u"LC_ALL"_s, locale + u".UTF-8"_s);
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(m_folder.path());
        process.start(programPath(u"coffer-cli"_s), line.split(u' '));
        process.waitForFinished();
        return {process.exitCode(), QString::fromUtf8(process.readAllStandardOutput()),
                QString::fromUtf8(process.readAllStandardError())};
    }

    QTemporaryDir m_folder;

private Q_SLOTS:
    void initTestCase()
    {
        Files files;
        for (int number = 0; number < 1200; ++number)
            files.insert(u"meshes/%1.nif"_s.arg(number), "words");
        writeFile(m_folder.filePath(u"data/a.bsa"_s), *packBytes(u"oblivion"_s, files));
        writeFile(m_folder.filePath(u"data/b.bsa"_s), *packBytes(u"oblivion"_s, {{u"meshes/1.nif"_s, prose(2000)}}));
        writeFile(m_folder.filePath(u"empty.bsa"_s), {});
    }

    void helpAndMessagesFollowTheLocale()
    {
        QVERIFY(runIn(u"de_AT"_s, u"info --help"_s).output.startsWith(u"Aufruf:"));
        QVERIFY(runIn(u"de_DE"_s, u"list empty.bsa"_s).errors.contains(u"empty.bsa: die Datei ist leer"));
        QVERIFY(runIn(u"de_DE"_s, u"extract data/a.bsa -o out"_s).errors.contains(u"1.200 Dateien"));
        QVERIFY(runIn(u"ru_RU"_s, u"list empty.bsa"_s).errors.contains(u"файл"));
        QVERIFY(runIn(u"fr_FR"_s, u"list empty.bsa"_s).errors.contains(u"the file is empty"));
    }

    void whatScriptsReadIsTheSameEverywhere()
    {
        for (const QString &command :
             {u"info data/a.bsa"_s, u"list -l data/b.bsa"_s, u"verify data/a.bsa empty.bsa"_s,
              u"diff --content data/a.bsa data/b.bsa"_s, u"search --content words data"_s,
              u"conflicts data --game oblivion --all"_s, u"create new.bsa data/a.bsa --game skyrimse --dry-run"_s}) {
            for (const QString &line : {command, command + u" --json"_s}) {
                const Outcome bare = runIn(u"C"_s, line);
                QVERIFY2(!bare.output.isEmpty(), qPrintable(line + u": "_s + bare.errors));
                for (const QString &locale : {u"de_DE"_s, u"ru_RU"_s, u"en_US"_s}) {
                    const Outcome local = runIn(locale, line);
                    QCOMPARE(local.output, bare.output);
                    QCOMPARE(local.status, bare.status);
                }
            }
        }
    }
};

COFFER_TEST(CliLanguageTest)

} // namespace coffer

#include "clilanguage_test.moc"
