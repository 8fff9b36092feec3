#include "core/formats/registry.h"
#include "core/models/draftmodel.h"
#include "tests/support/fixtures.h"
#include "tests/support/widgetdriving.h"
#include "widgets/common/choicelist.h"
#include "widgets/common/pathedit.h"
#include "widgets/wizard/buildwizard.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QSignalSpy>
#include <QTemporaryDir>

namespace coffer {

using namespace testing;

namespace {

/// A shown wizard, with a game chosen and the folder "mod" ready to add.
class DrivenWizard : public BuildWizard
{
public:
    DrivenWizard(const QString &gameId, const Files &files)
        : BuildWizard({})
        , m_extension((*findGame(gameId))->extension)
    {
        writeFolder(file(u"mod"_s), files);
        show();
        visibleChild<ChoiceList>(*this)->setCurrentRow(static_cast<int>(*findGame(gameId) - games().data()));
    }

    QString file(const QString &name) const { return m_folder.filePath(name); }
    bool shows(const QString &text) const { return visibleText(*this).contains(text); }
    bool canGoOn() const { return button(NextButton)->isEnabled(); }

    /// Clicks Next, and drops the folder on the way.
    bool goTo(Page wanted)
    {
        while (currentId() < wanted) {
            const int before = currentId();
            if (before == FoldersPageId && !dropFiles(*currentPage(), {file(u"mod"_s)}))
                return false;
            if (!clickButton(*this, u"Next"_s) || currentId() == before)
                return false;
        }
        return currentId() == wanted;
    }

    Result<Files> build()
    {
        if (!goTo(DestinationPageId) || !clickButton(*this, u"Build"_s)
            || !QTest::qWaitFor([this] { return currentId() == SummaryPageId; }))
            return Error{ErrorCode::Io, visibleText(*this)};
        COFFER_LET(archive, openArchive(file(u"mod."_s + m_extension)));
        return readEntries(archive);
    }

private:
    QTemporaryDir m_folder;
    QString m_extension;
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
        QVERIFY(wizard.focusWidget()->inherits("QTreeView"));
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
        visibleChild<QComboBox>(wizard)->setCurrentIndex(1);
        VERIFY_OK(wizard.build());
        QCOMPARE(readFile(wizard.file(u"mod.bsa"_s)).toHex(), "01000002789c12010001000000");
    }

    void aGamesOwnOptionsAreCheckedAndUsed()
    {
        DrivenWizard wizard(u"starcraft"_s, {{u"a.txt"_s, "words"}});
        QVERIFY(wizard.goTo(BuildWizard::ExtrasPageId));
        wizard.findChild<PathEdit *>(u"sign-weak"_s)->setPath(wizard.file(u"absent.pem"_s));
        QVERIFY(!wizard.goTo(BuildWizard::DestinationPageId));
        QVERIFY(wizard.shows(u"absent.pem"_s));
        wizard.findChild<PathEdit *>(u"sign-weak"_s)->setPath({});
        QVERIFY(clickButton(wizard, u"List of names"_s));
        VERIFY_LET(files, wizard.build());
        QCOMPARE(files, (Files{{u"(unnamed)/File00000000.txt"_s, "words"}}));
    }

    void aCollisionBlocksUntilItsFileIsLeftOut()
    {
        DrivenWizard wizard(u"morrowind"_s, {{u"abcdef.nif"_s, "1"}, {u"ebcdaf.nif"_s, "2"}});
        QVERIFY(wizard.goTo(BuildWizard::ReviewPageId));
        QTRY_VERIFY(wizard.shows(u"same hash as \"abcdef.nif\""_s));
        QVERIFY(!wizard.canGoOn());
        QVERIFY(clickButton(wizard, u"Leave Out"_s));
        VERIFY_LET(files, wizard.build());
        QCOMPARE(files.keys(), QStringList{u"abcdef.nif"_s});
    }

    void anExistingFileIsReplacedOnlyOnRequest()
    {
        DrivenWizard wizard(u"morrowind"_s, {{u"a"_s, "1"}});
        writeFile(wizard.file(u"mod.bsa"_s), "precious");
        QVERIFY(wizard.goTo(BuildWizard::DestinationPageId));
        QTRY_VERIFY(wizard.shows(u"exists already"_s));
        QVERIFY(!wizard.canGoOn());
        QVERIFY(clickButton(wizard, u"Replace"_s));
        VERIFY_OK(wizard.build());
    }

    void aFailedBuildSaysWhyAndCanBeTriedAgain()
    {
        DrivenWizard wizard(u"morrowind"_s, {{u"a"_s, "1"}});
        QVERIFY(wizard.goTo(BuildWizard::DestinationPageId));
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
        QVERIFY(wizard.goTo(BuildWizard::DestinationPageId));
        QVERIFY(clickButton(wizard, u"Build"_s));
        QVERIFY(wizard.isBuilding());
        wizard.reject();
        QTRY_COMPARE(wizard.currentId(), BuildWizard::DestinationPageId);
        QCOMPARE(QDir(wizard.file({})).entryList(QDir::Files | QDir::Hidden), QStringList());
    }
};

COFFER_TEST(BuildWizardTest)

} // namespace coffer

#include "buildwizard_test.moc"
