#include "tests/support/session.h"
#include "widgets/launch/carryout.h"
#include "widgets/transfer/conflictdialog.h"
#include "widgets/window/workspace.h"
#include "widgets/wizard/buildwizard.h"

namespace coffer {

using namespace testing;
using Action = LaunchRequest::Action;

class CarryOutTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void extractsIntoAFolderBesideTheArchive_data()
    {
        QTest::addColumn<QString>("archive");
        QTest::addColumn<QString>("folder");
        QTest::newRow("usual") << u"My Mod 1.2.bsa"_s << u"My Mod 1.2"_s;
        QTest::newRow("no extension") << u"mod"_s << u"mod files"_s;
        QTest::newRow("only an extension") << u".bsa"_s << u".bsa files"_s;
        QTest::newRow("would be the parent") << u"...bsa"_s << u"...bsa files"_s;
    }

    void extractsIntoAFolderBesideTheArchive()
    {
        QFETCH(QString, archive);
        QFETCH(QString, folder);
        Session session;
        writeFile(session.file(archive), *packBytes(u"oblivion"_s, modContent()));
        carryOut({Action::ExtractHere, {session.file(archive)}}, session);
        QTRY_VERIFY(session.message().startsWith(u"Extracted"));
        QCOMPARE(readFolder(session.file(folder)), modContent());
    }

    void theFirstWindowShowsItsArchiveAndReadsItAfreshLater()
    {
        const Session files;
        const QString path = files.file(u"mod.bsa"_s);
        writeFile(path, *packBytes(u"oblivion"_s, {{u"a/one"_s, "1"}}));
        const std::unique_ptr<MainWindow> window = launch({Action::Open, {path}});
        auto *workspace = window->findChild<Workspace *>();
        QTRY_COMPARE(workspace->openArchives().size(), 1U);
        QCOMPARE(workspace->openArchives()[0]->entries().size(), 1U);

        QVERIFY(QFile::remove(path));
        writeFile(path, *packBytes(u"oblivion"_s, {{u"a/one"_s, "1"}, {u"a/two"_s, "2"}}));
        workspace->open(path);
        QTRY_COMPARE(workspace->openArchives()[0]->entries().size(), 2U);
    }

    void asksBeforeReplacing()
    {
        Session session;
        QVERIFY(session.openMod());
        const Files mine{{modContent().firstKey(), "mine"}};
        writeFolder(session.file(u"mod"_s), mine);
        carryOut({Action::ExtractHere, {session.file(u"mod.bsa"_s)}}, session);
        QTRY_VERIFY(session.findChild<ConflictDialog *>());
        QCOMPARE(readFolder(session.file(u"mod"_s)), mine);
    }

    void namesWhatItCannotExtract()
    {
        Session session;
        writeFile(session.file(u"notes.bsa"_s), prose(100));
        carryOut({Action::ExtractHere, {session.file(u"notes.bsa"_s)}}, session);
        QTRY_VERIFY(session.message().contains(u"notes.bsa"));
        QVERIFY(!QFileInfo::exists(session.file(u"notes"_s)));
    }

    void asksForFilesIfThereAreNone()
    {
        Session session;
        writeFile(session.file(u"mod.bsa"_s), *packBytes(u"oblivion"_s, modContent()));
        carryOut({Action::ExtractHere}, session);
        QVERIFY(session.chooseInFileDialog(u"mod.bsa"_s));
        QTRY_COMPARE(readFolder(session.file(u"mod"_s)), modContent());
    }

    void buildsFromAFileToo()
    {
        Session session;
        writeFile(session.file(u"iron.nif"_s), noise(100));
        carryOut({Action::Build, {session.file(u"iron.nif"_s)}}, session);
        QVERIFY(session.findChild<BuildWizard *>());
        QVERIFY(!session.tab());
    }
};

COFFER_TEST(CarryOutTest)

} // namespace coffer

#include "carryout_test.moc"
