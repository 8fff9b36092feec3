#include "core/io/leftovers.h"
#include "core/io/scratchfile.h"
#include "tests/support/fixtures.h"

#include <QStandardPaths>

namespace coffer {

using namespace testing;

class ScratchTest : public QObject
{
    Q_OBJECT

    const QString m_folder =
        QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + u"/coffer-scratch"_s;

private Q_SLOTS:
    void aScratchFileIsPrivateAndLeavesNothing()
    {
        QVERIFY(QDir().mkpath(m_folder));
        QVERIFY(QFile::setPermissions(m_folder, QFile::Permissions::fromInt(0x7777)));
        {
            ScratchFile file;
            VERIFY_OK(file.create());
            QCOMPARE(QFile::permissions(m_folder).toInt() & 0x77, 0);
            VERIFY_OK(file.writeAt(2, asBytes("cd")));
            VERIFY_OK(file.writeAt(0, asBytes("ab")));
            QByteArray middle(2, '?');
            VERIFY_OK(file.readAt(1, asMutableBytes(middle)));
            QCOMPARE(middle, "bc");
        }
        QCOMPARE(readFolder(m_folder), Files());
    }

    void theNextOneSweepsWhatACrashLeft()
    {
        writeFile(temporaryPathFor(m_folder + u"/scratch"_s), "left");
        {
            ScratchFile file;
            VERIFY_LET(path, file.createWith(asBytes("names")));
            QCOMPARE(readFolder(m_folder), (Files{{QFileInfo(path).fileName(), "names"}}));
        }
        QCOMPARE(readFolder(m_folder), Files());
    }

    void moreThanTheDiskHoldsIsRefused()
    {
        ScratchFile file;
        VERIFY_OK(file.create());
        VERIFY_OK(file.checkRoom(1));
        VERIFY_ERROR(file.checkRoom(1ULL << 60U), ErrorCode::LimitExceeded, u"coffer-scratch");
    }

    void aFileInTheWayOfAPrivateFolderIsTold()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath(u"taken"_s), "x");
        VERIFY_ERROR(makePrivateFolder(folder.filePath(u"taken"_s)), ErrorCode::Io, u"taken");
    }
};

COFFER_TEST(ScratchTest)

} // namespace coffer

#include "scratch_test.moc"
