#pragma once

#include <QCoreApplication>

class QAction;
class QActionGroup;
class QLineEdit;
class QMainWindow;
class QMenu;

namespace coffer {

/// The window's actions, laid out in its menus and tool bar. What they do is the window's business.
struct WindowActions {
    Q_DECLARE_TR_FUNCTIONS(coffer::WindowActions)

public:
    explicit WindowActions(QMainWindow *window);

    QAction *open = nullptr;
    QAction *newArchive = nullptr;
    QAction *openRecipe = nullptr;
    QAction *reload = nullptr;
    QAction *save = nullptr;
    QAction *saveAs = nullptr;
    QAction *revert = nullptr;
    QAction *keepBackup = nullptr;
    QAction *keepDate = nullptr;
    QAction *closeTab = nullptr;
    QAction *quit = nullptr;
    QMenu *recentMenu = nullptr;

    QAction *undo = nullptr;
    QAction *redo = nullptr;
    QAction *copy = nullptr;
    QAction *copyPaths = nullptr;
    QAction *paste = nullptr;
    QAction *rename = nullptr;
    QAction *remove = nullptr;
    QAction *replace = nullptr;
    QAction *openWith = nullptr;
    QAction *entryOptions = nullptr;
    QAction *selectAll = nullptr;
    QAction *find = nullptr;
    QAction *soundsAsWav = nullptr;

    QAction *addFiles = nullptr;
    QAction *addFolder = nullptr;
    QAction *newFolder = nullptr;
    QAction *extract = nullptr;
    QAction *extractAll = nullptr;
    QAction *exportAs = nullptr;
    QAction *exportZip = nullptr;
    QAction *verify = nullptr;
    QAction *compact = nullptr;
    QAction *convert = nullptr;
    QAction *loadNames = nullptr;
    QAction *archiveDetails = nullptr;
    /// In the order of CodePage::all().
    QActionGroup *codePages = nullptr;

    QAction *showTree = nullptr;
    QAction *showFlat = nullptr;
    QAction *showThumbnails = nullptr;
    QAction *expandAll = nullptr;
    QAction *collapseAll = nullptr;
    /// In the order of Appearance::Scheme.
    QActionGroup *schemes = nullptr;

    QAction *gameView = nullptr;
    QAction *search = nullptr;
    QAction *compare = nullptr;
    QAction *settings = nullptr;

    QMenu *samplesMenu = nullptr;
    QAction *about = nullptr;

    QLineEdit *filter = nullptr;
    QMenu *entryMenu = nullptr;
    /// Disabled while the start page shows.
    QList<QAction *> needingTab;
    /// Disabled unless the current tab is an archive's.
    QList<QAction *> needingArchive;
    /// Each tab's tree gets these, so that the same keys still serve the previews and the filter.
    QList<QAction *> ofTheTree;

private:
    void addFileMenu(QMenu *menu);
    void addEditMenu(QMenu *menu);
    void addArchiveMenu(QMenu *menu);
    void addViewMenu(QMenu *menu);
    void addToolsMenu(QMenu *menu);
    void addToolBar(QMainWindow *window);
    void addFilterBar(QMainWindow *window);
};

} // namespace coffer
