#include "core/io/inputfile.h"
#include "core/io/outputfile.h"
#include "core/io/outputfolder.h"
#include "tests/support/fixtures.h"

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
};

COFFER_TEST(FilesTest)

} // namespace coffer

#include "files_test.moc"
