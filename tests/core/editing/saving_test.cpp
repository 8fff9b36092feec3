#include "core/formats/registry.h"
#include "core/io/outputfile.h"
#include "tests/core/editing/editfixtures.h"

namespace coffer {

using namespace testing;

class SavingTest : public QObject
{
    Q_OBJECT

    const Files m_old{{u"a/one.txt"_s, "one"}, {u"a/two.txt"_s, "two"}};
    const Files m_new{{u"a/new.txt"_s, "new"}};

private Q_SLOTS:
    void linksPermissionsAndTheDateStay()
    {
        const EditedArchive real(u"morrowind"_s, m_old);
        const QString link = real.folder.filePath(u"link"_s);
        QVERIFY(QFile::link(real.path, link));
        QVERIFY(QFile::setPermissions(real.path, QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup));
        const QFile::Permissions permissions = QFile::permissions(real.path);
        const qint64 date = FileStamp::of(real.path).value().modified;

        Document document(*openArchive(link));
        VERIFY_OK(addTo(document, draftOf(m_new)));
        VERIFY_OK(saveDocument(document, document.saveRequest()));
        QVERIFY(QFileInfo(link).isSymbolicLink());
        QCOMPARE(contentsOnDisk(real.path).size(), 3);
        QCOMPARE(QFile::permissions(real.path), permissions);
        QCOMPARE(FileStamp::of(real.path).value().modified, date);
    }

    void aBackupNeverReplacesAnEarlierOne()
    {
        EditedArchive archive(u"oblivion"_s, m_old);
        for (const QString &path : m_old.keys()) {
            VERIFY_OK(archive.document.remove({path}));
            SaveRequest request = archive.document.saveRequest();
            request.keepBackup = true;
            VERIFY_OK(saveDocument(archive.document, request));
        }
        QCOMPARE(contentsOnDisk(archive.path + u".bak"_s), m_old);
        QCOMPARE(contentsOnDisk(archive.path + u".2.bak"_s).keys(), QStringList{u"a/two.txt"_s});
        QCOMPARE(contentsOnDisk(archive.path), Files());
    }

    void anotherSaveIsNoticedAndBothCanBeKept()
    {
        EditedArchive first(u"skyrimse"_s, m_old);
        Document second(*openArchive(first.path));
        VERIFY_OK(first.add(m_new));
        VERIFY_OK(first.save());
        VERIFY_OK(second.rename(u"a/one.txt"_s, u"b/one.txt"_s));
        VERIFY_ERROR(saveDocument(second, second.saveRequest()), ErrorCode::Io, u"another program has changed");

        VERIFY_OK(second.reapply(*openArchive(first.path)));
        VERIFY_OK(saveDocument(second, second.saveRequest()));
        QCOMPARE(contentsOnDisk(first.path).keys().join(u' '), u"a/new.txt a/two.txt b/one.txt"_s);
    }

    void anArchiveThatWasWrittenIntoIsNotSavedEvenWithConsent()
    {
        EditedArchive archive(u"morrowind"_s, m_old);
        VERIFY_OK(archive.add(m_new));
        QVERIFY(QFile::resize(archive.path, 20));
        VERIFY_ERROR(archive.save(), ErrorCode::Io, u"mix two versions");
        QVERIFY(archive.document.isModified());
    }

    void aWaitingFileThatChangedIsTakenOnlyWithConsent()
    {
        EditedArchive archive(u"morrowind"_s, {});
        const QString input = archive.folder.filePath(u"input"_s);
        writeFile(input, "early");
        VERIFY_OK(addTo(archive.document, {{u"file"_s, Source::fromFile(input, 5)}}));
        writeFile(input, "much later");
        VERIFY_ERROR(saveDocument(archive.document, archive.document.saveRequest()), ErrorCode::Io, u"has changed");
        VERIFY_OK(archive.save());
        QCOMPARE(contentsOnDisk(archive.path), (Files{{u"file"_s, "much later"}}));
    }

    void aCancelLeavesTheArchiveAndThePendingChanges()
    {
        EditedArchive archive(u"warcraft3"_s, m_old);
        const Files before = readFolder(archive.folder.path());
        VERIFY_OK(archive.add(m_new));
        JobContext context;
        context.cancel();
        VERIFY_ERROR(saveArchive(archive.document.saveRequest(), context), ErrorCode::Cancelled, u"cancelled");
        QCOMPARE(readFolder(archive.folder.path()), before);
        VERIFY_OK(archive.save());
        QCOMPARE(contentsOnDisk(archive.path).size(), 3);
    }

    void aSaveSweepsAbandonedTemporaryFilesButNoLiveOne()
    {
        EditedArchive archive(u"morrowind"_s, m_old);
        OutputFile live(archive.path);
        VERIFY_OK(live.open());
        VERIFY_OK(live.finish());
        const QStringList names = readFolder(archive.folder.path()).keys();
        QCOMPARE(names.size(), 2);
        writeFile(archive.folder.filePath(names.first() + u'x'), "abandoned");
        VERIFY_OK(archive.save());
        QCOMPARE(readFolder(archive.folder.path()).keys(), names);
    }

    void sharedDataStaysShared()
    {
        for (const QString &gameId : {u"morrowind"_s, u"oblivion"_s}) {
            EditedArchive archive(gameId, {{u"a/x"_s, noise(5000)}, {u"b/y"_s, noise(5000)}});
            VERIFY_OK(archive.document.rename(u"a/x"_s, u"c/z"_s));
            VERIFY_OK(archive.save());
            QCOMPARE(archive.document.snapshot()->entry(0).offset, archive.document.snapshot()->entry(1).offset);
        }
    }
};

COFFER_TEST(SavingTest)

} // namespace coffer

#include "saving_test.moc"
