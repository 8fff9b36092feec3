#include "core/formats/registry.h"
#include "core/games/plugin.h"
#include "core/models/draftmodel.h"
#include "tests/support/fixtures.h"
#include "tests/support/widgetdriving.h"
#include "widgets/common/choicelist.h"
#include "widgets/common/pathedit.h"
#include "widgets/wizard/buildwizard.h"
#include "widgets/wizard/problemcard.h"
#include "widgets/wizard/summarypage.h"

#include <QAbstractButton>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QListView>
#include <QSignalSpy>
#include <QTemporaryDir>

namespace coffer {

using namespace testing;

namespace {

/// A shown wizard, with the folder "mod" ready to add. Without a game it takes the guessed one.
class DrivenWizard : public BuildWizard
{
public:
    DrivenWizard(QString gameId, const Files &files)
        : BuildWizard({})
        , m_gameId(std::move(gameId))
    {
        writeFolder(file(u"mod"_s), files);
        show();
    }

    QString file(const QString &name) const { return m_folder.filePath(name); }
    bool shows(const QString &text) const { return visibleText(*this).contains(text); }
    bool canGoOn() const { return button(NextButton)->isEnabled(); }

    /// Clicks Next, and drops the folder and chooses the game on the way.
    bool goTo(Page wanted)
    {
        while (currentId() < wanted) {
            const int before = currentId();
            if (before == SourcesPageId && !dropFiles(*currentPage(), {file(u"mod"_s)}))
                return false;
            if (!clickButton(*this, u"Next"_s) || currentId() == before)
                return false;
            if (currentId() == GamePageId && !m_gameId.isEmpty())
                visibleChild<ChoiceList>(*this)->setCurrentRow(static_cast<int>(*findGame(m_gameId) - games().data()));
        }
        return currentId() == wanted;
    }

    Result<Files> build(const QString &archiveName = u"mod.bsa"_s)
    {
        if (!goTo(CheckPageId) || !clickButton(*this, u"Build"_s)
            || !QTest::qWaitFor([this] { return currentId() == SummaryPageId; }))
            return Error{ErrorCode::Io, visibleText(*this)};
        COFFER_LET(archive, openArchive(file(archiveName)));
        return readEntries(archive);
    }

private:
    QTemporaryDir m_folder;
    QString m_gameId;
};

} // namespace

class BuildWizardTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aFolderBecomesAnArchiveWithoutWhatIsUnchecked()
    {
        DrivenWizard wizard(u"skyrimse"_s, {{u"meshes/a.nif"_s, prose(900)}, {u"work/a.psd"_s, "draft"}});
        QSignalSpy opened(&wizard, &BuildWizard::openRequested);
        QVERIFY(wizard.goTo(BuildWizard::ReviewPageId));
        QTRY_VERIFY(wizard.shows(u"2 files, 905 bytes"_s));
        auto *model = wizard.findChild<DraftModel *>();
        model->setData(model->indexOfPath(u"work"_s), Qt::Unchecked, Qt::CheckStateRole);
        QTRY_VERIFY(wizard.shows(u"1 file left out"_s));

        VERIFY_LET(files, wizard.build());
        QCOMPARE(files, (Files{{u"meshes/a.nif"_s, prose(900)}}));
        QCOMPARE(readFile(wizard.file(u"mod.bsa"_s)), *packBytes(u"skyrimse"_s, files));
        QVERIFY(clickButton(wizard, u"Finish"_s));
        QCOMPARE(opened.value(0).value(0).toString(), wizard.file(u"mod.bsa"_s));
    }

    void theChosenCompressionIsUsed()
    {
        DrivenWizard wizard(u"oblivion"_s, {{u"a/b"_s, prose(900)}});
        QVERIFY(wizard.goTo(BuildWizard::CompressionPageId));
        visibleChild<QComboBox>(wizard)->setCurrentText(u"None"_s);
        VERIFY_OK(wizard.build());
        QVERIFY(readFile(wizard.file(u"mod.bsa"_s)).endsWith(prose(900)));
    }

    void daggerfallCanBeNumbered()
    {
        DrivenWizard wizard(u"daggerfall"_s, {{u"70300"_s, "x"}});
        QVERIFY(wizard.goTo(BuildWizard::GamePageId));
        visibleChild<QComboBox>(wizard)->setCurrentIndex(1);
        VERIFY_OK(wizard.build());
        QCOMPARE(readFile(wizard.file(u"mod.bsa"_s)).toHex(), "01000002789c12010001000000");
    }

    void aGamesOwnOptionsAreCheckedAndUsed()
    {
        DrivenWizard wizard(u"starcraft"_s, {{u"a.txt"_s, "words"}});
        QVERIFY(wizard.goTo(BuildWizard::ExtrasPageId));
        wizard.findChild<PathEdit *>(u"sign-weak"_s)->setPath(wizard.file(u"absent.pem"_s));
        QVERIFY(!wizard.goTo(BuildWizard::CheckPageId));
        QVERIFY(wizard.shows(u"absent.pem"_s));
        wizard.findChild<PathEdit *>(u"sign-weak"_s)->setPath({});
        QVERIFY(clickButton(wizard, u"List of names"_s));
        VERIFY_LET(files, wizard.build(u"mod.mpq"_s));
        QCOMPARE(files, (Files{{u"(unnamed)/File00000000.txt"_s, "words"}}));
    }

    void aCollisionBlocksUntilItIsFixed()
    {
        DrivenWizard wizard(u"morrowind"_s, {{u"abcdef.nif"_s, "1"}, {u"ebcdaf.nif"_s, "2"}});
        QVERIFY(wizard.goTo(BuildWizard::CheckPageId));
        QTRY_VERIFY(wizard.shows(u"same hash as \"abcdef.nif\""_s));
        QVERIFY(!wizard.canGoOn());
        QVERIFY(clickButton(wizard, u"Fix All"_s));
        VERIFY_LET(files, wizard.build());
        QCOMPARE(files.keys(), QStringList{u"abcdef.nif"_s});
    }

    void theGameTheRootAndTheNameAreGuessed()
    {
        DrivenWizard wizard({},
                            {{u"Data/meshes/a.nif"_s, "1"},
                             {u"Data/Bows.esp"_s, emptyPlugin(*(*findGame(u"fallout4"_s))->emptyPlugin)}});
        QVERIFY(wizard.goTo(BuildWizard::GamePageId));
        QVERIFY(wizard.shows(u"Bows.esp, this mod is for Fallout 4"_s));
        VERIFY_LET(files, wizard.build(u"Bows - Main.ba2"_s));
        QCOMPARE(files.keys(), QStringList{u"meshes/a.nif"_s});
    }

    void adviceCanBeOverruledForAllFilesOrOneByKeyboard()
    {
        DrivenWizard wizard(u"morrowind"_s,
                            {{u"sound/a.wav"_s, "1"}, {u"sound/b.wav"_s, "2"}, {u"meshes/c.nif"_s, "3"}});
        QVERIFY(wizard.goTo(BuildWizard::CheckPageId));
        QTRY_VERIFY(wizard.shows(u"mod.bsa: 1 file"_s));
        QVERIFY(clickButton(wizard, u"Undo"_s));
        QTRY_VERIFY(wizard.shows(u"mod.bsa: 3 files"_s));
        auto *list = visibleChild<QListView>(*visibleChild<ProblemCard>(wizard));
        list->setCurrentIndex(list->model()->index(0, 0));
        QTest::keyClick(list, Qt::Key_Space);
        VERIFY_LET(files, wizard.build());
        QCOMPARE(files.keys(), (QStringList{u"meshes/c.nif"_s, u"sound/b.wav"_s}));

        QVERIFY(wizard.shows(u"Archive 2=mod.bsa"_s));
        QVERIFY(clickButton(wizard, u"Copy"_s));
        QCOMPARE(QGuiApplication::clipboard()->text(), u"sound/a.wav");
    }

    void aSavedRecipeRebuildsInOneClick()
    {
        DrivenWizard wizard(u"skyrimse"_s, {{u"meshes/a.nif"_s, prose(900)}, {u"meshes/a.tri"_s, "x"}});
        QVERIFY(wizard.goTo(BuildWizard::ReviewPageId));
        QTest::keyClicks(wizard.currentPage()->findChildren<QLineEdit *>().last(), u"*.x; *.tri"_s);
        QVERIFY(wizard.goTo(BuildWizard::CheckPageId));
        QVERIFY(clickButton(wizard, u"Add Empty Plugin"_s));
        VERIFY_LET(files, wizard.build());
        QCOMPARE(files.size(), 1);
        QVERIFY(QFile::remove(wizard.file(u"mod.esp"_s)));
        wizard.findChild<SummaryPage *>()->saveRecipe(wizard.file(u"mod.coffer.json"_s));
        const QByteArray first = readFile(wizard.file(u"mod.bsa"_s));
        writeFile(wizard.file(u"mod.bsa"_s), *packBytes(u"skyrimse"_s, {{u"a/b"_s, "older"}}));

        BuildWizard again({wizard.file(u"mod.coffer.json"_s)});
        again.show();
        QVERIFY(clickButton(again, u"Build"_s));
        QTRY_COMPARE(again.currentId(), BuildWizard::SummaryPageId);
        QCOMPARE(readFile(wizard.file(u"mod.bsa"_s)), first);
        QVERIFY(QFile::exists(wizard.file(u"mod.esp"_s)));
    }

    void aFaultyRecipeOrSourceIsNamedOnTheFirstPage()
    {
        DrivenWizard wizard({}, {{u"r.json"_s, R"({"version": 1, "gaem": "skyrim"})"}, {u"bad.bsa"_s, "words"}});
        wizard.openRecipe(wizard.file(u"mod/r.json"_s));
        QTRY_VERIFY(wizard.shows(u"unknown key \"gaem\""_s));
        QVERIFY(dropFiles(*wizard.currentPage(), {wizard.file(u"mod/bad.bsa"_s)}));
        QTRY_VERIFY(wizard.shows(u"bad.bsa: the file is damaged"_s));
        QVERIFY(!wizard.canGoOn());
    }

    void anExistingFileIsReplacedOnlyOnRequest()
    {
        DrivenWizard wizard(u"morrowind"_s, {{u"a"_s, "1"}});
        writeFile(wizard.file(u"mod.bsa"_s), "precious");
        QVERIFY(wizard.goTo(BuildWizard::CheckPageId));
        QTRY_VERIFY(wizard.shows(u"exists already"_s));
        QVERIFY(!wizard.canGoOn());
        QVERIFY(clickButton(wizard, u"Replace"_s));
        VERIFY_OK(wizard.build());
    }

    void aFailedBuildSaysWhyAndCanBeTriedAgain()
    {
        DrivenWizard wizard(u"morrowind"_s, {{u"a"_s, "1"}});
        QVERIFY(wizard.goTo(BuildWizard::CheckPageId));
        QTRY_VERIFY(wizard.canGoOn());
        QVERIFY(QFile::remove(wizard.file(u"mod/a"_s)));
        QVERIFY(clickButton(wizard, u"Build"_s));
        QTRY_VERIFY(wizard.shows(wizard.file(u"mod/a"_s)));
        QVERIFY(!QFile::exists(wizard.file(u"mod.bsa"_s)));

        writeFile(wizard.file(u"mod/a"_s), "2");
        QVERIFY(clickButton(wizard, u"< Back"_s));
        VERIFY_OK(wizard.build());
    }

    void cancellingABuildGoesBackAndLeavesNothing()
    {
        DrivenWizard wizard(u"oblivion"_s, {{u"a/huge"_s, ""}});
        QVERIFY(QFile::resize(wizard.file(u"mod/a/huge"_s), 3_GiB));
        QVERIFY(wizard.goTo(BuildWizard::CheckPageId));
        QVERIFY(clickButton(wizard, u"Build"_s));
        QVERIFY(wizard.isBuilding());
        wizard.reject();
        QTRY_COMPARE(wizard.currentId(), BuildWizard::CheckPageId);
        QCOMPARE(QDir(wizard.file({})).entryList(QDir::Files | QDir::Hidden), QStringList());
    }
};

COFFER_TEST(BuildWizardTest)

} // namespace coffer

#include "buildwizard_test.moc"
