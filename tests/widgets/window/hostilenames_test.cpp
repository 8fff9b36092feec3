#include "tests/support/session.h"
#include "widgets/browser/entryview.h"
#include "widgets/common/choicelist.h"
#include "widgets/compare/comparetab.h"
#include "widgets/gameview/gameviewtab.h"
#include "widgets/search/searchform.h"
#include "widgets/search/searchtab.h"
#include "widgets/window/startpage.h"
#include "widgets/wizard/buildwizard.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QDialog>
#include <QGroupBox>
#include <QHelpEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QTabBar>
#include <QToolTip>

namespace coffer {

using namespace testing;

namespace {

/// Markup, a shortcut's mark, a title's placeholder and the arguments of a translation.
constexpr QStringView markedUpName = u"<b>&x[*]%1%2";
constexpr QChar escapeCharacter = u'\x1B';

/// Looks through all that is shown for the name, and notes where it did not stay text.
class NameInspector
{
public:
    NameInspector()
    {
        for (QWidget *widget : QApplication::allWidgets()) {
            if (widget->isVisible())
                inspect(*widget);
        }
    }

    int sightings = 0;
    QStringList faults;

private:
    /// `spelling` is how the name must be given to that place, in order to be shown as it is.
    void expect(const QObject &place, const QString &text, const QString &spelling)
    {
        const qsizetype count = text.count(u"<b>") + text.count(u"&lt;b&gt;");
        sightings += static_cast<int>(count);
        if (text.count(spelling) != count || text.contains(escapeCharacter))
            faults << u"%1: %2"_s.arg(QLatin1StringView(place.metaObject()->className()), text);
    }

    void expectPlain(const QObject &place, const QString &text) { expect(place, text, markedUpName.toString()); }

    void expectCaption(const QObject &place, const QString &text)
    {
        expect(place, text, markedUpName.toString().replace(u'&', u"&&"_s));
    }

    void expectRich(const QObject &place, const QString &text)
    {
        expect(place, text, markedUpName.toString().toHtmlEscaped());
    }

    void inspect(QWidget &widget)
    {
        expectRich(widget, widget.toolTip());
        expect(widget, widget.windowTitle(), markedUpName.toString().replace(u"[*]"_s, u"[*][*]"_s));
        for (const QAction *action : widget.actions())
            inspectAction(*action);
        if (const auto *label = qobject_cast<QLabel *>(&widget)) {
            if (label->textFormat() != Qt::PlainText)
                expectRich(widget, label->text());
            else if (label->buddy())
                expectCaption(widget, label->text());
            else
                expectPlain(widget, label->text());
        } else if (const auto *button = qobject_cast<QAbstractButton *>(&widget)) {
            expectCaption(widget, button->text());
        } else if (const auto *group = qobject_cast<QGroupBox *>(&widget)) {
            expectCaption(widget, group->title());
        } else if (const auto *tabs = qobject_cast<QTabBar *>(&widget)) {
            for (int index = 0; index < tabs->count(); ++index) {
                expectCaption(widget, tabs->tabText(index));
                expectRich(widget, tabs->tabToolTip(index));
            }
        } else if (const auto *view = qobject_cast<QAbstractItemView *>(&widget)) {
            inspectRows(*view, view->rootIndex());
        }
    }

    void inspectAction(const QAction &action)
    {
        expectCaption(action, action.text());
        if (QMenu *menu = action.menu()) {
            Q_EMIT menu->aboutToShow();
            for (const QAction *inner : menu->actions())
                inspectAction(*inner);
        }
    }

    void inspectRows(const QAbstractItemView &view, const QModelIndex &parent)
    {
        const QAbstractItemModel &model = *view.model();
        for (int row = 0; model.hasIndex(row, 0, parent); ++row) {
            for (int column = 0; model.hasIndex(row, column, parent); ++column) {
                const QModelIndex index = model.index(row, column, parent);
                expectPlain(view, index.data().toString());
                expectRich(view, index.data(Qt::ToolTipRole).toString());
                const QPoint place = view.visualRect(index).center();
                QHelpEvent hover(QEvent::ToolTip, place, view.viewport()->mapToGlobal(place));
                QApplication::sendEvent(view.viewport(), &hover);
                expectRich(view, QToolTip::text());
            }
            inspectRows(view, model.index(row, 0, parent));
        }
    }
};

} // namespace

#define VERIFY_NAMES_STAY_TEXT()                   \
    do {                                           \
        const NameInspector inspector;             \
        QCOMPARE(inspector.faults, QStringList()); \
        QVERIFY(inspector.sightings > 0);          \
    } while (false)

class HostileNamesTest : public QObject
{
    Q_OBJECT

    const QString m_name = markedUpName.toString() + escapeCharacter;
    const QString m_archive = m_name + u'/' + m_name + u".bsa"_s;
    const QString m_entry = m_name + u'/' + m_name + u".txt"_s;
    const QString m_picture = m_name + u'/' + m_name + u"z.dds"_s;

    /// No writer takes a control character, so that is put in afterwards.
    QByteArray archiveHolding(const QByteArray &content) const
    {
        const auto tame = [](QString path) { return path.replace(escapeCharacter, u'~'); };
        const Files files{{tame(m_entry), content}, {tame(m_picture), "DDS broken"}};
        return packBytes(u"morrowind"_s, files)->replace("%2~", "%2\x1B");
    }

    static void selectFirstFile(const ToolTab &tool)
    {
        auto *view = qobject_cast<QAbstractItemView *>(tool.fileView());
        QModelIndex file;
        while (view->model()->hasIndex(0, 0, file))
            file = view->model()->index(0, 0, file);
        view->setCurrentIndex(file);
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void inTheBrowserAndItsMessages()
    {
        Session window;
        QVERIFY(window.open(m_archive, archiveHolding("some words")));
        writeFile(window.file(m_name + u".ba2"_s), "just words");
        window.openPaths({window.file(m_name + u".ba2"_s)});
        QTRY_VERIFY(window.message().contains(u"not an archive"));
        window.tab()->view()->expandAll();
        window.click(m_picture);
        QTRY_VERIFY2(window.shows(u"DDS broken"_s), qPrintable(visibleText(window)));
        VERIFY_NAMES_STAY_TEXT();
        window.click(m_entry);
        QTRY_VERIFY2(window.shows(u"some words"_s), qPrintable(visibleText(window)));
        VERIFY_NAMES_STAY_TEXT();
        const WindowActions &actions = window.windowActions();
        for (QAction *action : {actions.archiveDetails, actions.showThumbnails, actions.showFlat}) {
            action->trigger();
            QCoreApplication::processEvents();
            VERIFY_NAMES_STAY_TEXT();
        }
        QVERIFY(window.remove(m_entry));
        VERIFY_NAMES_STAY_TEXT();
        actions.undo->trigger();
        VERIFY_NAMES_STAY_TEXT();
        actions.closeTab->trigger();
        QTRY_VERIFY(visibleChild<StartPage>(window));
        VERIFY_NAMES_STAY_TEXT();
    }

    void inDialogs()
    {
        Session window;
        QVERIFY(window.open(m_archive, archiveHolding("some words")));
        window.tab()->view()->expandAll();
        QVERIFY(window.remove(m_picture));
        window.click(m_entry);
        const WindowActions &actions = window.windowActions();
        for (QAction *action : {actions.verify, actions.convert, actions.rename, actions.newFolder, actions.openWith,
                                actions.extract, actions.exportAs, actions.revert, actions.closeTab}) {
            action->trigger();
            QTRY_VERIFY2(visibleChild<QDialog>(window), qPrintable(action->text()));
            VERIFY_NAMES_STAY_TEXT();
            visibleChild<QDialog>(window)->reject();
        }
    }

    void inSearchAndCompare()
    {
        Session window;
        writeFile(window.file(u"other.bsa"_s), archiveHolding("other words"));
        QVERIFY(window.open(m_archive, archiveHolding("some words")));
        window.windowActions().search->trigger();
        const auto *search = visibleChild<SearchTab>(window);
        auto *field = qobject_cast<QLineEdit *>(search->findChild<SearchForm *>()->focusProxy());
        field->setText(u"txt"_s);
        QTest::keyClick(field, Qt::Key_Return);
        QTRY_VERIFY(!search->isRunning());
        selectFirstFile(*search);
        QTRY_VERIFY2(window.shows(u"some words"_s), qPrintable(visibleText(window)));
        VERIFY_NAMES_STAY_TEXT();

        window.windowActions().compare->trigger();
        auto *compare = visibleChild<CompareTab>(window);
        compare->setPaths(window.file(u"other.bsa"_s), window.file(m_archive));
        QTRY_VERIFY2(window.shows(u"1 changed"_s), qPrintable(visibleText(window)));
        selectFirstFile(*compare);
        QTRY_VERIFY2(window.shows(u"1 line added"_s), qPrintable(visibleText(window)));
        VERIFY_NAMES_STAY_TEXT();
    }

    void inTheGamesView()
    {
        const Session window;
        writeFolder(window.file(m_name),
                    {{u"Morrowind.bsa"_s, archiveHolding("some words")},
                     {m_name + u".bsa"_s, archiveHolding("other words")},
                     {m_entry, "loose words"}});
        auto *page = window.findChild<StartPage *>();
        const InstalledGame game{u"morrowind"_s, u"Morrowind"_s, window.file(m_name)};
        Q_EMIT page->gameChosen(game);
        const auto *tool = visibleChild<GameViewTab>(window);
        QTRY_VERIFY(!tool->isBusy());
        selectFirstFile(*tool);
        QTRY_VERIFY2(window.shows(u"words"_s), qPrintable(visibleText(window)));
        VERIFY_NAMES_STAY_TEXT();
    }

    void inTheWizard()
    {
        Session window;
        const QString name = markedUpName.toString();
        writeFolder(window.file(m_name), {{u"meshes/"_s + name + u".nif"_s, "mesh"}, {m_name + u".esp"_s, "plugin"}});
        const BuildWizard *wizard = window.startWizard({window.file(m_name)});
        while (wizard->currentId() < BuildWizard::CheckPageId) {
            if (wizard->currentId() == BuildWizard::GamePageId)
                visibleChild<ChoiceList>(*wizard)->setCurrentRow(int(*findGame(u"morrowind"_s) - games().data()));
            QTRY_VERIFY(wizard->button(QWizard::NextButton)->isEnabled());
            QCOMPARE(NameInspector().faults, QStringList());
            QVERIFY(clickButton(*wizard, u"Next"_s));
        }
        QTRY_VERIFY2(wizard->button(QWizard::CommitButton)->isEnabled(), qPrintable(visibleText(*wizard)));
        VERIFY_NAMES_STAY_TEXT();
        QVERIFY(clickButton(*wizard, u"Build"_s));
        QTRY_COMPARE(wizard->currentId(), BuildWizard::SummaryPageId);
        VERIFY_NAMES_STAY_TEXT();
    }
};

COFFER_TEST(HostileNamesTest)

} // namespace coffer

#include "hostilenames_test.moc"
