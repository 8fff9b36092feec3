#include "tests/support/rsakeys.h"
#include "tests/support/session.h"
#include "widgets/common/choicelist.h"

#include <QActionGroup>
#include <QDir>
#include <QSettings>

namespace coffer {

using namespace testing;

namespace {

Files modWithout(const QString &path)
{
    Files files = modContent();
    files.remove(path);
    return files;
}

bool isHeldOpen(const QString &path)
{
    const QFileInfoList descriptors = QDir(u"/proc/self/fd"_s).entryInfoList(QDir::Files | QDir::System);
    return std::ranges::any_of(descriptors,
                               [&](const QFileInfo &link) { return link.symLinkTarget().startsWith(path); });
}

} // namespace

class SavingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void onlyTheFirstSaveKeepsABackupAndTheHistoryOutlivesIt()
    {
        Session window;
        QVERIFY(window.openMod());
        QVERIFY(!window.windowActions().save->isEnabled());
        QVERIFY(window.remove(u"docs/a.txt"_s));
        QVERIFY(window.save());
        QCOMPARE(window.windowTitle(), u"mod.bsa — Coffer");
        QCOMPARE(window.contentOnDisk(), modWithout(u"docs/a.txt"_s));
        QCOMPARE(window.contentOnDisk(u"mod.bsa.bak"_s), modContent());

        window.windowActions().undo->trigger();
        QVERIFY(window.save());
        QCOMPARE(window.contentOnDisk(), modContent());
        QCOMPARE(readFolder(window.file({})).keys(), (QStringList{u"mod.bsa"_s, u"mod.bsa.bak"_s}));
    }

    void theNextEditWithdrawsTheNewsOfASaveButNotAnError()
    {
        Session window;
        QVERIFY(window.openMod());
        QVERIFY(window.remove(u"docs/a.txt"_s));
        QVERIFY(window.save());
        window.windowActions().undo->trigger();
        QCOMPARE(window.message(), QString());

        QVERIFY(window.save());
        window.openPaths({window.file(u"missing.bsa"_s)});
        QTRY_VERIFY(window.message().contains(u"missing.bsa"));
        window.windowActions().redo->trigger();
        QVERIFY(window.message().contains(u"missing.bsa"));
    }

    void theDateIsKeptUnlessTheUserSaysOtherwise()
    {
        Session window;
        const QDateTime release({2006, 3, 20}, {12, 0});
        writeFile(window.file(u"mod.bsa"_s), *packBytes(u"oblivion"_s, modContent()));
        QFile archive(window.file(u"mod.bsa"_s));
        QVERIFY(archive.open(QIODevice::Append) && archive.setFileTime(release, QFile::FileModificationTime));
        window.openPaths({archive.fileName()});
        QTRY_VERIFY(window.tab());
        QVERIFY(window.remove(u"docs/a.txt"_s) && window.save());
        QCOMPARE(QFileInfo(archive.fileName()).lastModified(), release);

        window.windowActions().keepDate->trigger();
        QVERIFY(window.remove(u"meshes"_s) && window.save());
        QCOMPARE_GT(QFileInfo(archive.fileName()).lastModified(), release);
    }

    void anEditDuringASaveStaysPending()
    {
        Session window;
        QVERIFY(window.openMod());
        QVERIFY(window.remove(u"docs/a.txt"_s));
        window.click(u"meshes"_s);
        window.windowActions().save->trigger();
        window.windowActions().remove->trigger();
        QTRY_VERIFY(window.message().startsWith(u"Saved"));
        QCOMPARE(window.contentOnDisk(), modWithout(u"docs/a.txt"_s));
        QCOMPARE(window.windowTitle(), u"mod.bsa* — Coffer");
        QVERIFY(window.save());
        QCOMPARE(window.contentOnDisk().keys(), QStringList{u"docs/b.txt"_s});
    }

    void saveAsLeavesTheOldFileAndRenamesTheTab()
    {
        Session window;
        QVERIFY(window.openMod() && window.remove(u"docs/a.txt"_s));
        window.windowActions().saveAs->trigger();
        QVERIFY(window.chooseInFileDialog(u"copy"_s));
        QTRY_COMPARE(window.windowTitle(), u"copy.bsa — Coffer");
        QCOMPARE(window.contentOnDisk(u"copy.bsa"_s), modWithout(u"docs/a.txt"_s));
        QCOMPARE(window.contentOnDisk(), modContent());
    }

    void aSampleIsSavedUnderAnotherName()
    {
        const Session window;
        const auto *samples = visibleChild<ChoiceList>(window);
        QTest::mouseClick(samples->viewport(), Qt::LeftButton, {}, samples->visualItemRect(samples->item(0)).center());
        QTRY_VERIFY_WITH_TIMEOUT(window.tab(), 30'000);
        QVERIFY(window.remove(u"textures"_s));
        window.windowActions().save->trigger();
        QVERIFY(window.chooseInFileDialog(u"mine.bsa"_s));
        QTRY_COMPARE(window.windowTitle(), u"mine.bsa — Coffer");
    }

    void revertingAndRereadingAskFirst()
    {
        Session window;
        QVERIFY(window.openMod() && window.remove(u"docs/a.txt"_s));
        window.openPaths({window.file(u"mod.bsa"_s)});
        QTRY_VERIFY(window.message().contains(u"unsaved changes"));
        window.windowActions().codePages->actions().last()->trigger();
        QVERIFY(window.answer(u"Save the changes"_s, u"Cancel"_s));
        QVERIFY(window.windowActions().codePages->actions().first()->isChecked());
        QVERIFY(!window.lists(u"docs/a.txt"_s));
        window.windowActions().reload->trigger();
        QVERIFY(window.answer(u"Save the changes"_s, u"Discard"_s));
        QTRY_COMPARE(window.content(), modContent());

        QVERIFY(window.remove(u"meshes"_s));
        window.windowActions().revert->trigger();
        QVERIFY(window.answer(u"cannot be undone"_s, u"Discard"_s));
        QTRY_COMPARE(window.content(), modContent());
        QCOMPARE(window.windowTitle(), u"mod.bsa — Coffer");
    }

    void closingATabAsksAndReleasesTheFile()
    {
        Session window;
        QVERIFY(window.openMod() && window.remove(u"docs/a.txt"_s));
        QVERIFY(isHeldOpen(window.file(u"mod.bsa"_s)));
        window.windowActions().closeTab->trigger();
        QVERIFY(window.answer(u"mod.bsa"_s, u"Cancel"_s));
        QVERIFY(window.tab());
        window.windowActions().closeTab->trigger();
        QVERIFY(window.answer(u"mod.bsa"_s, u"Save"_s));
        QTRY_VERIFY(!window.tab());
        QTRY_VERIFY(!isHeldOpen(window.file(u"mod.bsa"_s)));
        QCOMPARE(window.contentOnDisk(), modWithout(u"docs/a.txt"_s));
    }

    void quittingAsksAboutEachTab()
    {
        Session window;
        QVERIFY(window.openMod() && window.remove(u"docs/a.txt"_s));
        QVERIFY(window.open(u"two.bsa"_s, *packBytes(u"morrowind"_s, modContent())) && window.remove(u"docs/b.txt"_s));
        QVERIFY(!window.close());
        QVERIFY(window.answer(u"mod.bsa"_s, u"Discard"_s));
        QVERIFY(window.answer(u"two.bsa"_s, u"Save"_s));
        QTRY_VERIFY(!window.isVisible());
        QCOMPARE(window.contentOnDisk(), modContent());
        QCOMPARE(window.contentOnDisk(u"two.bsa"_s), modWithout(u"docs/b.txt"_s));
    }

    void twoWindowsSavingOneArchiveKeepEachOthersWork()
    {
        Session first;
        QVERIFY(first.openMod() && first.remove(u"docs/a.txt"_s));
        Session second;
        second.openPaths({first.file(u"mod.bsa"_s)});
        QTRY_VERIFY(second.tab());
        QVERIFY(second.remove(u"meshes"_s) && second.save());

        first.windowActions().save->trigger();
        QVERIFY(first.answer(u"has changed on disk"_s, u"Cancel"_s));
        QCOMPARE(first.contentOnDisk(), modWithout(u"meshes/iron.nif"_s));
        first.windowActions().save->trigger();
        QVERIFY(first.answer(u"has changed on disk"_s, u"Merge"_s));
        QTRY_VERIFY(first.message().startsWith(u"Saved"));
        QCOMPARE(first.contentOnDisk().keys(), QStringList{u"docs/b.txt"_s});
    }

    void anAddedFileThatIsLostOrChangedIsAskedAbout()
    {
        Session window;
        QVERIFY(window.openMod());
        writeFile(window.file(u"c.txt"_s), "draft");
        QVERIFY(window.dropFilesOn(u"docs"_s, {u"c.txt"_s}));
        QTRY_VERIFY(window.lists(u"docs/c.txt"_s));
        QVERIFY(QFile::remove(window.file(u"c.txt"_s)));
        window.windowActions().save->trigger();
        QVERIFY(window.answer(u"can no longer be read"_s, u"Close"_s));
        QCOMPARE(window.contentOnDisk(), modContent());

        writeFile(window.file(u"c.txt"_s), "the final words");
        window.windowActions().save->trigger();
        QVERIFY(window.answer(u"c.txt"_s, u"Save the New Content"_s));
        QTRY_COMPARE(window.contentOnDisk().value(u"docs/c.txt"_s), "the final words");
    }

    void theUserIsToldBeforeASaveVoidsASignature()
    {
        Session window;
        writeKeyPair(window.file(u"key"_s), 512);
        const PackOptions signing{.extras = {{u"sign-weak"_s, window.file(u"key.pem"_s)}}};
        QVERIFY(window.open(u"a.mpq"_s, *packBytes(u"diablo2"_s, modContent(), signing)) && window.remove(u"meshes"_s));
        window.windowActions().compact->trigger();
        QVERIFY(window.answer(u"voids the signature"_s, u"Cancel"_s));
        QVERIFY(window.contentOnDisk(u"a.mpq"_s).contains(u"meshes/iron.nif"_s));
        window.windowActions().compact->trigger();
        QVERIFY(window.answer(u"voids the signature"_s, u"Save Anyway"_s));
        QTRY_VERIFY(window.message().startsWith(u"Saved"));
        QVERIFY(!window.contentOnDisk(u"a.mpq"_s).contains(u"meshes/iron.nif"_s));
    }

    void aFailedSaveKeepsTheChangesAndTheTab()
    {
        Session window;
        QVERIFY(window.open(u"gone/mod.bsa"_s, *packBytes(u"morrowind"_s, modContent())) && window.remove(u"meshes"_s));
        QVERIFY(QDir(window.file(u"gone"_s)).removeRecursively());
        writeFile(window.file(u"gone"_s), "a file where the folder was");
        window.windowActions().closeTab->trigger();
        QVERIFY(window.answer(u"Save the changes"_s, u"Save"_s));
        QVERIFY(window.answer(u"deleted or moved"_s, u"Overwrite"_s));
        QTRY_VERIFY(window.message().contains(u"gone"));
        QCOMPARE(window.windowTitle(), u"mod.bsa* — Coffer");
        QCOMPARE(window.content(), modWithout(u"meshes/iron.nif"_s));
    }
};

COFFER_TEST(SavingTest)

} // namespace coffer

#include "saving_test.moc"
