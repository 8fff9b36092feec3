#include "tests/core/editing/editfixtures.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QRandomGenerator>
#include <QThread>

#include <sys/resource.h>

namespace coffer {

using namespace testing;

namespace {

/// An archive, and the command line's way to add a file to it.
struct SavingProgram {
    explicit SavingProgram(const QString &gameId)
        : oldBytes(*packBytes(gameId, {{u"A.DAT"_s, noise(600'000)}, {u"B.DAT"_s, prose(90'000)}}))
    {
        writeFile(inputs.filePath(u"NEW.DAT"_s), prose(300'000, 2));
    }

    void start(QProcess &process) const
    {
        writeFile(path, oldBytes);
        process.start(programPath(u"coffer-cli"_s), {u"add"_s, path, inputs.filePath(u"NEW.DAT"_s)});
    }

    QTemporaryDir inputs;
    QTemporaryDir folder;
    QString path = folder.filePath(u"archive"_s);
    QByteArray oldBytes;
};

} // namespace

class InterruptionTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("gameId");
        for (const char *id : {"daggerfall", "morrowind", "oblivion", "starcraft2"})
            QTest::newRow(id) << QString::fromLatin1(id);
    }

    void aKilledSaveLeavesTheOldArchiveOrTheNew()
    {
        QFETCH_GLOBAL(QString, gameId);
        const SavingProgram program(gameId);
        QProcess process;
        QElapsedTimer timer;
        timer.start();
        program.start(process);
        QVERIFY(process.waitForFinished() && process.exitCode() == 0);
        const qint64 microseconds = timer.nsecsElapsed() / 1000;
        const QByteArray newBytes = readFile(program.path);

        // A run that ends before its kill does not count, and brings the later kills forward.
        QRandomGenerator random(7);
        qint64 latest = microseconds;
        for (int kills = 0; kills < 50;) {
            program.start(process);
            QVERIFY(process.waitForStarted());
            QThread::usleep(random.bounded(latest / 4, latest + 1));
            process.kill();
            process.waitForFinished();
            const QByteArray left = readFile(program.path);
            QVERIFY(left == program.oldBytes || left == newBytes);
            if (process.exitStatus() == QProcess::CrashExit)
                ++kills;
            else
                latest -= latest / 20;
        }

        program.start(process);
        QVERIFY(process.waitForFinished() && process.exitCode() == 0);
        QCOMPARE(readFolder(program.folder.path()).keys(), QStringList{u"archive"_s});
    }

    void aFailingWriteLeavesTheOldArchiveAndSaysWhy()
    {
        QFETCH_GLOBAL(QString, gameId);
        const SavingProgram program(gameId);
        for (const rlim_t limit : {0, 10, 5000, 300'000, 610'000, int(program.oldBytes.size())}) {
            QProcess process;
            process.setChildProcessModifier([limit] {
                const rlimit size{limit, limit};
                ::setrlimit(RLIMIT_FSIZE, &size);
            });
            program.start(process);
            QVERIFY(process.waitForFinished());
            QCOMPARE(process.exitCode(), 1);
            QVERIFY(process.readAllStandardError().contains("cannot be written"));
            QVERIFY(readFolder(program.folder.path()) == (Files{{u"archive"_s, program.oldBytes}}));
        }
    }

    void programsThatSaveAtOnceLoseNothingThatTheyReportAsSaved()
    {
        QFETCH_GLOBAL(QString, gameId);
        const SavingProgram program(gameId);
        writeFile(program.path, program.oldBytes);
        std::array<QProcess, 6> processes;
        for (int number = 0; QProcess & process : processes) {
            const QString input = program.inputs.filePath(QString::number(number++));
            writeFile(input, "content");
            process.start(programPath(u"coffer-cli"_s), {u"add"_s, program.path, input});
        }
        QStringList expected;
        for (int number = 0; QProcess & process : processes) {
            QVERIFY(process.waitForFinished());
            if (process.exitCode() == 0)
                expected << QString::number(number);
            ++number;
        }
        QVERIFY(!expected.isEmpty());
        QCOMPARE(contentsOnDisk(program.path).keys().join(u' ').toUpper(), expected.join(u' ') + u" A.DAT B.DAT"_s);
    }
};

COFFER_TEST(InterruptionTest)

} // namespace coffer

#include "interruption_test.moc"
