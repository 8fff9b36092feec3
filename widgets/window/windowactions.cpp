#include "widgets/window/windowactions.h"

#include "core/base/tr.h"
#include "core/codecs/codepage.h"
#include "widgets/common/icons.h"

#include <QActionGroup>
#include <QLineEdit>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace coffer {

namespace {

QAction *addChoice(QMenu *menu, QActionGroup *group, const QString &text)
{
    QAction *action = group->addAction(menu->addAction(text));
    action->setCheckable(true);
    return action;
}

} // namespace

WindowActions::WindowActions(QMainWindow *window)
{
    QMenuBar *bar = window->menuBar();
    addFileMenu(bar->addMenu(tr("&File")));
    addEditMenu(bar->addMenu(tr("&Edit")));
    addArchiveMenu(bar->addMenu(tr("&Archive")));
    addViewMenu(bar->addMenu(tr("&View")));
    QMenu *helpMenu = bar->addMenu(tr("&Help"));
    samplesMenu = helpMenu->addMenu(tr("Open &Sample"));
    about = helpMenu->addAction(tr("&About Coffer"));
    addToolBar(window);

    entryMenu = new QMenu(window);
    entryMenu->addActions({extract, copy, copyPaths});
    entryMenu->addSeparator();
    entryMenu->addActions({selectAll, expandAll, collapseAll});
    entryMenu->addSeparator();
    entryMenu->addAction(archiveDetails);
}

void WindowActions::addFileMenu(QMenu *menu)
{
    newArchive = menu->addAction(namedIcon(u"new-archive"_s), tr("&New Archive…"), QKeySequence::New);
    open = menu->addAction(namedIcon(u"open"_s), tr("&Open…"), QKeySequence::Open);
    recentMenu = menu->addMenu(tr("Open &Recent"));
    reload = menu->addAction(tr("Re&load"), QKeySequence(Qt::Key_F5));
    menu->addSeparator();
    closeTab = menu->addAction(tr("&Close Tab"), QKeySequence(Qt::CTRL | Qt::Key_W));
    quit = menu->addAction(tr("&Quit"), QKeySequence(Qt::CTRL | Qt::Key_Q));
    needingArchive << reload << closeTab;
}

void WindowActions::addEditMenu(QMenu *menu)
{
    copy = menu->addAction(namedIcon(u"copy"_s), tr("&Copy"), QKeySequence::Copy);
    copyPaths = menu->addAction(tr("Copy &Paths"), QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_C));
    selectAll = menu->addAction(tr("Select &All"), QKeySequence::SelectAll);
    // Each tab's tree gets these, so that the same keys still serve the previews.
    for (QAction *action : {copy, selectAll})
        action->setShortcutContext(Qt::WidgetShortcut);
    menu->addSeparator();
    find = menu->addAction(namedIcon(u"search"_s), tr("&Find"), QKeySequence::Find);
    menu->addSeparator();
    soundsAsWav = menu->addAction(tr("Daggerfall Sounds Leave as &WAV"));
    soundsAsWav->setCheckable(true);
    needingArchive << selectAll << find;
}

void WindowActions::addArchiveMenu(QMenu *menu)
{
    extract = menu->addAction(namedIcon(u"extract"_s), tr("&Extract…"), QKeySequence(Qt::CTRL | Qt::Key_E));
    extract->setToolTip(tr("Extract the selection"));
    extractAll = menu->addAction(namedIcon(u"extract-all"_s), tr("Extract &All…"),
                                 QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_E));
    menu->addSeparator();
    verify = menu->addAction(namedIcon(u"verify"_s), tr("&Verify"));
    archiveDetails = menu->addAction(tr("Archive &Details"), QKeySequence(Qt::CTRL | Qt::Key_I));
    menu->addSeparator();
    loadNames = menu->addAction(tr("Load &Names from a List…"));
    QMenu *codePageMenu = menu->addMenu(tr("&Code Page of Names"));
    codePages = new QActionGroup(menu);
    for (const CodePage page : CodePage::all())
        addChoice(codePageMenu, codePages, page.displayName());
    needingArchive << extractAll << verify << archiveDetails << codePageMenu->menuAction();
}

void WindowActions::addViewMenu(QMenu *menu)
{
    auto *modes = new QActionGroup(menu);
    showTree = addChoice(menu, modes, tr("&Tree"));
    showTree->setIcon(namedIcon(u"view-tree"_s));
    showTree->setShortcut(Qt::CTRL | Qt::Key_1);
    showFlat = addChoice(menu, modes, tr("Flat &List"));
    showFlat->setIcon(namedIcon(u"view-list"_s));
    showFlat->setShortcut(Qt::CTRL | Qt::Key_2);
    menu->addSeparator();
    expandAll = menu->addAction(tr("E&xpand All"));
    collapseAll = menu->addAction(tr("C&ollapse All"));
    menu->addSeparator();
    QMenu *schemeMenu = menu->addMenu(tr("&Colours"));
    schemes = new QActionGroup(menu);
    for (const QString &text : {tr("As the D&esktop"), tr("&Light"), tr("&Dark")})
        addChoice(schemeMenu, schemes, text);
    needingArchive << showTree << showFlat << expandAll << collapseAll;
}

void WindowActions::addToolBar(QMainWindow *window)
{
    QToolBar *bar = window->addToolBar(tr("Tool Bar"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setIconSize({16, 16});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addActions({open, newArchive});
    bar->addSeparator();
    bar->addActions({extract, extractAll, verify});
    bar->addSeparator();
    bar->addActions({showTree, showFlat});
    // Qt drops "..." from a button's text, but not the real ellipsis.
    for (QAction *action : bar->actions())
        action->setIconText(action->iconText().remove(u'…'));

    auto *spacer = new QWidget;
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(spacer);
    filter = new QLineEdit;
    filter->setAccessibleName(tr("Filter"));
    filter->setPlaceholderText(tr("Filter: wood, or *.dds"));
    filter->setClearButtonEnabled(true);
    filter->addAction(namedIcon(u"search"_s), QLineEdit::LeadingPosition);
    filter->setMaximumWidth(300);
    needingArchive << bar->addWidget(filter);
}

} // namespace coffer
