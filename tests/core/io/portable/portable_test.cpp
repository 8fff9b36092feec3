#include "core/formats/registry.h"
#include "core/io/platform.h"
#include "core/jobs/release/release.h"
#include "tests/core/editing/editfixtures.h"

namespace coffer {

using namespace testing;

class PortableTest : public QObject
{
    Q_OBJECT

    const Files m_files{{u"meshes/one.nif"_s, prose(3'000'000)}, {u"meshes/two.nif"_s, noise(2'000'000)}};

private Q_SLOTS:
    void theSystemsOwnHalfIsNotInUse()
    {
        QCOMPARE(FileStamp::of(QDir::tempPath()).value().inode, 0U);
        QVERIFY(!isTerminal(stdin));
    }

    void anOpenArchiveIsSavedOverItself()
    {
        EditedArchive archive(u"oblivion"_s, m_files);
        const ArchivePtr before = archive.document.snapshot();
        VERIFY_OK(archive.document.remove({u"meshes/one.nif"_s}));
        VERIFY_OK(archive.save());
        QCOMPARE(contentsOnDisk(archive.path).keys(), QStringList(u"meshes/two.nif"_s));
        QVERIFY(*readEntries(before) == m_files);
    }

    void packagesGoThroughTheHelper()
    {
        const QTemporaryDir folder;
        for (const QString &path : {folder.filePath(u"a.zip"_s), folder.filePath(u"a.7z"_s)}) {
            JobContext context;
            VERIFY_OK(writeRelease(draftOf(m_files), path, IfExists::Replace, context));
            VERIFY_LET(archive, openArchive(path));
            VERIFY_LET(files, readEntries(archive));
            QVERIFY(files == m_files);
        }
    }
};

COFFER_TEST(PortableTest)

} // namespace coffer

#include "portable_test.moc"
