#include "widgets/window/windowactions.h"

#include "core/base/tr.h"
#include "core/codecs/codepage.h"
#include "widgets/common/icons.h"

#include <QActionGroup>
#include <QBoxLayout>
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

QToolBar *addFixedBar(QMainWindow *window, const QString &title)
{
    QToolBar *bar = window->addToolBar(title);
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    return bar;
}

} // namespace

WindowActions::WindowActions(QMainWindow *window)
{
    QMenuBar *bar = window->menuBar();
    addFileMenu(bar->addMenu(tr("&File")));
    addEditMenu(bar->addMenu(tr("&Edit")));
    addArchiveMenu(bar->addMenu(tr("&Archive")));
    addViewMenu(bar->addMenu(tr("&View")));
    addToolsMenu(bar->addMenu(tr("&Tools")));
    QMenu *helpMenu = bar->addMenu(tr("&Help"));
    samplesMenu = helpMenu->addMenu(tr("Open &Sample"));
    about = helpMenu->addAction(tr("&About Coffer"));
    addToolBar(window);
    addFilterBar(window);

    entryMenu = new QMenu(window);
    entryMenu->addActions({openWith, extract, exportAs, exportZip, copy, copyPaths});
    entryMenu->addSeparator();
    entryMenu->addActions({paste, addFiles, addFolder, newFolder});
    entryMenu->addSeparator();
    entryMenu->addActions({rename, replace, entryOptions, remove});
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
    openRecipe = menu->addAction(tr("Open Reci&pe…"));
    reload = menu->addAction(tr("Re&load"), QKeySequence(Qt::Key_F5));
    menu->addSeparator();
    save = menu->addAction(namedIcon(u"save"_s), tr("&Save"), QKeySequence::Save);
    saveAs = menu->addAction(tr("Save &As…"), QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_S));
    revert = menu->addAction(tr("Re&vert…"));
    keepBackup = menu->addAction(tr("Keep a &Backup When Saving"));
    keepBackup->setCheckable(true);
    keepDate = menu->addAction(tr("Keep the File's &Date When Saving"));
    keepDate->setCheckable(true);
    menu->addSeparator();
    closeTab = menu->addAction(tr("&Close Tab"), QKeySequence(Qt::CTRL | Qt::Key_W));
    quit = menu->addAction(tr("&Quit"), QKeySequence(Qt::CTRL | Qt::Key_Q));
    needingTab << reload << closeTab;
}

void WindowActions::addEditMenu(QMenu *menu)
{
    undo = menu->addAction(namedIcon(u"undo"_s), tr("&Undo"), QKeySequence::Undo);
    redo = menu->addAction(namedIcon(u"redo"_s), tr("R&edo"));
    redo->setShortcuts({QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_Z), QKeySequence(Qt::CTRL | Qt::Key_Y)});
    menu->addSeparator();
    copy = menu->addAction(namedIcon(u"copy"_s), tr("&Copy"), QKeySequence::Copy);
    copyPaths = menu->addAction(tr("Copy Pat&hs"), QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_C));
    paste = menu->addAction(namedIcon(u"paste"_s), tr("&Paste"), QKeySequence::Paste);
    menu->addSeparator();
    rename = menu->addAction(namedIcon(u"edit"_s), tr("Rena&me…"), QKeySequence(Qt::Key_F2));
    replace = menu->addAction(tr("&Replace with a File…"));
    openWith = menu->addAction(tr("Open Wi&th…"), QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_O));
    entryOptions = menu->addAction(tr("&Options…"), QKeySequence(Qt::ALT | Qt::Key_Return));
    remove = menu->addAction(namedIcon(u"delete"_s), tr("&Delete"), QKeySequence(Qt::Key_Delete));
    menu->addSeparator();
    selectAll = menu->addAction(tr("Select &All"), QKeySequence::SelectAll);
    ofTheTree = {copy, paste, remove, selectAll};
    for (QAction *action : std::as_const(ofTheTree))
        action->setShortcutContext(Qt::WidgetShortcut);
    find = menu->addAction(namedIcon(u"search"_s), tr("&Find"), QKeySequence::Find);
    menu->addSeparator();
    soundsAsWav = menu->addAction(tr("Daggerfall Sounds Leave as &WAV"));
    soundsAsWav->setCheckable(true);
    needingTab << selectAll << find;
}

void WindowActions::addArchiveMenu(QMenu *menu)
{
    addFiles = menu->addAction(namedIcon(u"add"_s), tr("Add &Files…"), QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_A));
    addFiles->setIconText(tr("Add"));
    addFiles->setToolTip(tr("Add files to the selected folder"));
    addFolder = menu->addAction(tr("Add Fo&lder…"));
    newFolder =
        menu->addAction(namedIcon(u"new-folder"_s), tr("Ne&w Folder…"), QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_N));
    menu->addSeparator();
    extract = menu->addAction(namedIcon(u"extract"_s), tr("&Extract…"), QKeySequence(Qt::CTRL | Qt::Key_E));
    extract->setToolTip(tr("Extract the selection"));
    extractAll = menu->addAction(namedIcon(u"extract-all"_s), tr("Extract &All…"),
                                 QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_E));
    exportAs = menu->addAction(tr("E&xport As…"));
    exportAs->setToolTip(tr("Convert the selection to PNG, WAV, MIDI, OBJ or CSV"));
    exportZip = menu->addAction(tr("Export as &Zip…"));
    menu->addSeparator();
    verify = menu->addAction(namedIcon(u"verify"_s), tr("&Verify"));
    compact = menu->addAction(tr("Save and Co&mpact"));
    convert = menu->addAction(tr("Convert for Another &Game…"));
    archiveDetails = menu->addAction(tr("Arch&ive Details"), QKeySequence(Qt::CTRL | Qt::Key_I));
    menu->addSeparator();
    loadNames = menu->addAction(tr("Load &Names from a List…"));
    QMenu *codePageMenu = menu->addMenu(tr("&Code Page of Names"));
    codePages = new QActionGroup(menu);
    for (const CodePage page : CodePage::all())
        addChoice(codePageMenu, codePages, page.displayName());
    needingArchive << extractAll << verify << convert << archiveDetails << codePageMenu->menuAction();
}

void WindowActions::addViewMenu(QMenu *menu)
{
    auto *modes = new QActionGroup(menu);
    showTree = addChoice(menu, modes, tr("&Tree"));
    showTree->setIcon(namedIcon(u"view-tree"_s));
    showTree->setShortcut(QKeySequence(Qt::CTRL | Qt::Key_1));
    showFlat = addChoice(menu, modes, tr("Flat &List"));
    showFlat->setIcon(namedIcon(u"view-list"_s));
    showFlat->setShortcut(QKeySequence(Qt::CTRL | Qt::Key_2));
    showThumbnails = addChoice(menu, modes, tr("T&humbnails"));
    showThumbnails->setIcon(namedIcon(u"view-grid"_s));
    showThumbnails->setShortcut(QKeySequence(Qt::CTRL | Qt::Key_3));
    menu->addSeparator();
    expandAll = menu->addAction(tr("Expa&nd All"));
    collapseAll = menu->addAction(tr("Collap&se All"));
    menu->addSeparator();
    QMenu *schemeMenu = menu->addMenu(tr("&Colours"));
    schemes = new QActionGroup(menu);
    for (const QString &text : {tr("As the D&esktop"), tr("&Light"), tr("&Dark")})
        addChoice(schemeMenu, schemes, text);
    needingArchive << showTree << showFlat << showThumbnails;
    expandAll->setEnabled(false);
    collapseAll->setEnabled(false);
}

void WindowActions::addToolsMenu(QMenu *menu)
{
    gameView = menu->addAction(namedIcon(u"game-view"_s), tr("&Game's View…"), QKeySequence(Qt::CTRL | Qt::Key_G));
    search = menu->addAction(namedIcon(u"search"_s), tr("&Search in Archives"),
                             QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_F));
    compare = menu->addAction(namedIcon(u"compare"_s), tr("&Compare"), QKeySequence(Qt::CTRL | Qt::Key_D));
    menu->addSeparator();
    settings = menu->addAction(tr("S&ettings…"), QKeySequence(Qt::CTRL | Qt::Key_Comma));
}

void WindowActions::addToolBar(QMainWindow *window)
{
    QToolBar *bar = addFixedBar(window, tr("Tool Bar"));
    bar->setIconSize({16, 16});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addActions({open, newArchive, save});
    bar->addSeparator();
    bar->addActions({extract, extractAll, addFiles});
    bar->addSeparator();
    bar->addActions({undo, redo});
    bar->addSeparator();
    bar->addActions({verify, showTree, showFlat, showThumbnails});
    // Without their text, so that the filter has room in a window of 1,024 pixels in every language.
    for (QAction *action : {undo, redo, verify, showTree, showFlat, showThumbnails})
        action->setPriority(QAction::LowPriority);
    // Qt drops "..." from a button's text, but not the real ellipsis.
    for (QAction *action : bar->actions())
        action->setIconText(action->iconText().remove(u'…'));
}

/// A bar of its own, so that in a narrow window the buttons give way and the filter stays.
void WindowActions::addFilterBar(QMainWindow *window)
{
    filter = new QLineEdit;
    filter->setAccessibleName(tr("Filter"));
    filter->setPlaceholderText(tr("Filter: wood, or *.dds"));
    filter->setClearButtonEnabled(true);
    filter->addAction(namedIcon(u"search"_s), QLineEdit::LeadingPosition);
    filter->setMaximumWidth(300);
    filter->setMinimumWidth(170);
    auto *holder = new QWidget;
    auto *layout = new QHBoxLayout(holder);
    layout->setContentsMargins({});
    layout->addStretch();
    layout->addWidget(filter, 1);
    needingTab << addFixedBar(window, tr("Filter"))->addWidget(holder);
}

} // namespace coffer
