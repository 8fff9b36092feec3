#include "core/io/backup.h"
#include "core/io/diskpath.h"
#include "core/io/folderlock.h"
#include "core/io/inputfile.h"
#include "core/io/outputfile.h"
#include "core/io/outputfolder.h"
#include "tests/support/fixtures.h"

#include <QDateTime>
#include <QTemporaryDir>

#include <sys/stat.h>

namespace coffer {

using namespace testing;

class FilesTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aRangeIsCheckedBeforeItIsAllocated()
    {
        const InputFile file = InputFile::fromBytes(u"small"_s, "12345");
        VERIFY_ERROR(file.read({1, 1ULL << 60U}), ErrorCode::Truncated, u"small");
        VERIFY_ERROR(file.read({~0ULL, 2}), ErrorCode::Truncated, u"small");
        QCOMPARE(*file.read({3, 2}), "45");
    }

    void aFileThatShrinksGivesAnError()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"a"_s);
        writeFile(path, noise(1000));
        VERIFY_LET(file, InputFile::open(path));
        QVERIFY(QFile::resize(path, 10));
        VERIFY_ERROR(file.read({500, 100}), ErrorCode::Truncated, u"become shorter");
    }

    void onlyOrdinaryFilesOpen()
    {
        const QTemporaryDir folder;
        QCOMPARE(::mkfifo(qPrintable(folder.filePath(u"pipe"_s)), 0600), 0);
        VERIFY_ERROR(InputFile::open(folder.filePath(u"pipe"_s)), ErrorCode::Io, u"pipe");
        VERIFY_ERROR(InputFile::open(folder.path()), ErrorCode::Io, u"folder");
        VERIFY_ERROR(InputFile::open(folder.filePath(u"absent"_s)), ErrorCode::NotFound, u"absent");
    }

    void anOutputFileReplacesItsTargetOnlyWhenCommitted()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"a"_s);
        writeFile(path, "old");
        {
            OutputFile abandoned(path);
            VERIFY_OK(abandoned.open());
            VERIFY_OK(abandoned.append(asBytes("lost")));
        }
        QCOMPARE(readFolder(folder.path()), (Files{{u"a"_s, "old"}}));

        OutputFile file(path);
        VERIFY_OK(file.open());
        VERIFY_OK(file.resize(2));
        VERIFY_OK(file.append(asBytes("cdXX")));
        VERIFY_OK(file.resize(4));
        VERIFY_OK(file.writeAt(0, asBytes("ab")));
        VERIFY_OK(file.append(asBytes("e")));
        VERIFY_OK(file.commit());
        QCOMPARE(readFolder(folder.path()), (Files{{u"a"_s, "abcde"}}));
    }

    void aFailedWriteIntoAFolderLeavesTheOldFileAndNothingElse()
    {
        const QTemporaryDir folder;
        writeFolder(folder.path(), {{u"sub/a"_s, "old"}});
        const auto fillHalf = [](const ByteSink &sink) -> Result<void> {
            COFFER_TRY(sink(asBytes("half")));
            return Error{ErrorCode::Damaged, u"broken"_s};
        };
        VERIFY_ERROR(OutputFolder(folder.path()).write(u"sub/a"_s, fillHalf), ErrorCode::Damaged, u"broken");
        QCOMPARE(readFolder(folder.path()), (Files{{u"sub/a"_s, "old"}}));
    }

    void openFilesOutliveAReplacement()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"a"_s);
        writeFile(path, "old");
        {
            VERIFY_LET(before, InputFile::open(path));
            OutputFile file(path);
            VERIFY_OK(file.open());
            JobContext context;
            VERIFY_OK(file.appendFrom(before, {1, 2}, context));
            VERIFY_LET(after, file.finish());
            VERIFY_OK(file.commit());

            QCOMPARE(*before.read({0, 3}), "old");
            QCOMPARE(*after.read({0, 2}), "ld");
            QVERIFY(!before.hasChanged() && !after.hasChanged());
            QVERIFY(FileStamp::of(path) == after.stamp());
            QVERIFY(QFile::resize(path, 1));
            QVERIFY(!before.hasChanged() && after.hasChanged());
        }
        QCOMPARE(readFolder(folder.path()), (Files{{u"a"_s, "l"}}));
    }

    void aReplacementKeepsPermissionsAndABackupItsDate()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath(u"a"_s);
        writeFile(path, "old");
        QVERIFY(QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner));
        const QFile::Permissions permissions = QFile::permissions(path);
        const qint64 date = FileStamp::of(path)->modified;
        JobContext context;
        VERIFY_LET(backup, keepBackup(path, context));

        OutputFile file(path);
        VERIFY_OK(file.open());
        VERIFY_OK(file.finish(5'000'000'000));
        VERIFY_OK(file.commit());
        QCOMPARE(readFolder(folder.path()), (Files{{u"a"_s, ""}, {u"a.bak"_s, "old"}}));
        QCOMPARE(QFile::permissions(path), permissions);
        QCOMPARE(FileStamp::of(path)->modified, 5'000'000'000);
        QCOMPARE(FileStamp::of(backup)->modified, date);
    }

    void aFolderIsLockedOnceAtATime()
    {
        const QTemporaryDir folder;
        JobContext impatient;
        impatient.cancel();
        {
            VERIFY_LET(first, FolderLock::acquire(folder.path(), impatient));
            Q_UNUSED(first)
            VERIFY_ERROR(FolderLock::acquire(folder.path() + u"/."_s, impatient), ErrorCode::Cancelled, u"cancelled");
        }
        VERIFY_OK(FolderLock::acquire(folder.path(), impatient));
        QCOMPARE(readFolder(folder.path()), Files());
    }

    void longPathsInAnyScriptAreWrittenAndRead()
    {
        const QTemporaryDir folder;
        const QString place = u"Меч 剣 \U0001F5E1/"_s.repeated(40) + u"é.nif"_s;
        const auto fill = [](const ByteSink &sink) { return sink(asBytes("iron")); };
        VERIFY_OK(OutputFolder(folder.path()).write(place, fill));
        VERIFY_LET(file, InputFile::open(folder.filePath(place)));
        QCOMPARE(*file.read({0, 4}), "iron");
    }

    void windowsPathsLoseTheirLimit()
    {
        QCOMPARE(extendedWindowsPath(u"C:/Games/a.bsa"_s), u"\\\\?\\C:\\Games\\a.bsa"_s);
        QCOMPARE(extendedWindowsPath(u"//server/share/a"_s), u"\\\\?\\UNC\\server\\share\\a"_s);
        QCOMPARE(extendedWindowsPath(u"//?/C:/a"_s), u"\\\\?\\C:\\a"_s);
    }

    void anExtractionSweepsWhatAKilledOneLeft()
    {
        const QTemporaryDir folder;
        writeFolder(folder.path(),
                    {{u"sub/.coffer-old.part"_s, "x"}, {u"sub/.coffer-new.part"_s, "x"}, {u"sub/own.part"_s, "x"}});
        for (const QString &name : {u"sub/.coffer-old.part"_s, u"sub/own.part"_s}) {
            QFile file(folder.filePath(name));
            QVERIFY(file.open(QFile::ReadWrite));
            QVERIFY(file.setFileTime(QDateTime::currentDateTime().addSecs(-60), QFile::FileModificationTime));
        }
        QFile running(folder.filePath(u"sub/.coffer-new.part"_s));
        QVERIFY(running.open(QFile::ReadWrite));
        QVERIFY(running.setFileTime(QDateTime::currentDateTime().addSecs(600), QFile::FileModificationTime));

        VERIFY_OK(OutputFolder(folder.path()).write(u"sub/a"_s, [](const ByteSink &) { return Result<void>(); }));
        QCOMPARE(readFolder(folder.path()).keys(),
                 (QStringList{u"sub/.coffer-new.part"_s, u"sub/a"_s, u"sub/own.part"_s}));
    }
};

COFFER_TEST(FilesTest)

} // namespace coffer

#include "files_test.moc"
