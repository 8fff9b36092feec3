#include "tests/core/jobs/gameview/datafolder.h"
#include "tests/support/widgetdriving.h"
#include "widgets/common/choicelist.h"
#include "widgets/common/pathedit.h"
#include "widgets/gameview/gamefolderdialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QPushButton>

using namespace coffer;
using namespace coffer::testing;

class GameFolderDialogTest : public QObject
{
    Q_OBJECT

    GameFolderDialog *showDialog(const DataFolder &data)
    {
        m_chosen = {};
        auto *dialog = new GameFolderDialog(nullptr, data.request.home);
        connect(dialog, &GameFolderDialog::chosen, this, [this](const GameViewRequest &made) { m_chosen = made; });
        dialog->show();
        return dialog;
    }

    GameViewRequest m_chosen;

private Q_SLOTS:
    void aTypedFolderTellsItsGameAndSettings()
    {
        const DataFolder data(u"oblivion"_s);
        data.addPlugin(u"Oblivion.esm"_s);
        data.packRivals({u"A.bsa"_s});
        data.write(u"../Oblivion.ini"_s, "[Archive]\nsArchiveList=A.bsa\n");
        GameFolderDialog *dialog = showDialog(data);
        const QPushButton *open = dialog->findChild<QDialogButtonBox *>()->button(QDialogButtonBox::Open);
        QVERIFY(!open->isEnabled());

        const QList<PathEdit *> paths = dialog->findChildren<PathEdit *>();
        paths[0]->setPath(data.path());
        QTRY_VERIFY(visibleText(*dialog).contains(u"The game loads 1 archive."));
        QVERIFY(visibleText(*dialog).contains(u"Oblivion.ini"));
        QCOMPARE(dialog->findChild<QComboBox *>()->currentText(), u"Oblivion");

        paths[2]->setPath(data.path(u"gone.txt"_s));
        QTRY_VERIFY(!open->isEnabled());
        QVERIFY(visibleText(*dialog).contains(u"gone.txt"));
        paths[2]->setPath({});
        QVERIFY(clickButton(*dialog, u"Open"_s));
        QCOMPARE(m_chosen.gameId, u"oblivion");
        QCOMPARE(m_chosen.dataFolder, data.path());
    }

    void anInstalledGameIsOneClickAway()
    {
        const DataFolder data(u"morrowind"_s);
        writeFile(data.request.home + u"/GOG Games/Morrowind/Data Files/Morrowind.esm"_s, "");
        GameFolderDialog *dialog = showDialog(data);
        dialog->setRequest(data.request);
        QTRY_VERIFY(visibleChild<ChoiceList>(*dialog));
        auto *list = visibleChild<ChoiceList>(*dialog);
        QVERIFY(QTest::qWaitForWindowActive(dialog));
        list->setFocus(Qt::TabFocusReason);
        QCOMPARE(dialog->findChild<PathEdit *>()->path(), data.path());

        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(list->item(0)).center());
        QVERIFY(clickButton(*dialog, u"Open"_s));
        QCOMPARE(m_chosen.gameId, u"morrowind");
        QVERIFY(m_chosen.dataFolder.endsWith(u"Data Files"));
    }
};

COFFER_TEST(GameFolderDialogTest)
#include "gamefolderdialog_test.moc"
