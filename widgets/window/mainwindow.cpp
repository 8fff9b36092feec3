#include "widgets/window/mainwindow.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/formats/registry.h"
#include "core/jobs/packing/recipefile.h"
#include "widgets/browser/archivetab.h"
#include "widgets/browser/verifydialog.h"
#include "widgets/common/appearance.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/filedroptarget.h"
#include "widgets/common/icons.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/messagebar.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/tooltab.h"
#include "widgets/editing/tabeditor.h"
#include "widgets/settings/settingsdialog.h"
#include "widgets/window/editcommands.h"
#include "widgets/window/filterbinding.h"
#include "widgets/window/navigator.h"
#include "widgets/window/recentfiles.h"
#include "widgets/window/startpage.h"
#include "widgets/window/toolcommands.h"
#include "widgets/window/transfercommands.h"
#include "widgets/window/viewbinding.h"
#include "widgets/window/workspace.h"
#include "widgets/wizard/buildwizard.h"

#include <QActionGroup>
#include <QApplication>
#include <QCloseEvent>
#include <QLabel>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QVBoxLayout>

namespace coffer {

namespace {

constexpr QLatin1StringView geometryKey("window/geometry");

QString titleFor(const QString &name)
{
    return u"%1 — Coffer"_s.arg(plainTitle(name));
}

} // namespace

MainWindow::MainWindow(QWidget *parent)
    : QMainWindow(parent)
    , m_actions(this)
    , m_jobs(new JobMonitor)
    , m_messages(new MessageBar)
    , m_workspace(new Workspace(m_jobs, m_messages))
    , m_status(makePlainLabel())
{
    setWindowIcon(namedIcon(u"coffer"_s));
    setCentralWidget(new QWidget);
    auto *layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_messages);
    layout->addWidget(m_workspace, 1);
    m_status->setWordWrap(false);
    m_status->setIndent(4);
    statusBar()->addWidget(m_status, 1);
    statusBar()->addPermanentWidget(m_jobs);

    connectWindowActions();
    connectArchiveActions();
    bindFilter(m_actions, m_workspace);
    bindViewModes(m_actions, m_workspace);
    new Navigator(m_workspace);
    new ToolCommands(m_actions, m_workspace);
    new EditCommands(m_actions, m_workspace);
    new TransferCommands(m_actions, m_workspace);
    connect(new FileDropTarget(this), &FileDropTarget::dropped, this, &MainWindow::openPaths);
    connect(m_workspace, &Workspace::tabAdded, this, &MainWindow::adoptTab);
    connect(m_workspace, &Workspace::currentStateChanged, this, &MainWindow::updateState);
    updateState();
    if (!restoreGeometry(QSettings().value(geometryKey).toByteArray()))
        resize(QSize(1280, 760).boundedTo(screen()->availableSize()));
}

MainWindow::~MainWindow()
{
    // Tabs that are being destroyed would report to a window that is half gone.
    m_workspace->disconnect();
}

void MainWindow::connectWindowActions()
{
    connect(m_actions.open, &QAction::triggered, this, &MainWindow::showOpenDialog);
    connect(m_actions.newArchive, &QAction::triggered, this, [this] { startWizard({}); });
    connect(m_actions.openRecipe, &QAction::triggered, this, &MainWindow::showRecipeDialog);
    connect(m_actions.recentMenu, &QMenu::aboutToShow, this, &MainWindow::fillRecentMenu);
    connect(m_actions.closeTab, &QAction::triggered, m_workspace, &Workspace::closeCurrentTab);
    connect(m_actions.quit, &QAction::triggered, this, &QWidget::close);
    connect(m_actions.settings, &QAction::triggered, this, [this] {
        auto *dialog = new SettingsDialog(this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    });
    connect(m_actions.about, &QAction::triggered, this, &MainWindow::showAbout);
    connect(m_workspace->startPage(), &StartPage::openRequested, m_actions.open, &QAction::trigger);
    connect(m_workspace->startPage(), &StartPage::newArchiveRequested, m_actions.newArchive, &QAction::trigger);

    for (const SampleArchive &sample : sampleArchives())
        m_actions.samplesMenu->addAction(sample.title, this, [this, sample] { m_workspace->openSample(sample); });

    auto *appearance = new Appearance(this);
    m_actions.schemes->actions().at(int(appearance->scheme()))->setChecked(true);
    connect(m_actions.schemes, &QActionGroup::triggered, appearance, [this, appearance](QAction *action) {
        appearance->setScheme(static_cast<Appearance::Scheme>(m_actions.schemes->actions().indexOf(action)));
    });
}

void MainWindow::connectArchiveActions()
{
    const auto onTab = std::bind_front(&Workspace::onCurrentTab, m_workspace);
    onTab(m_actions.reload, [this](ArchiveTab &tab) { m_workspace->reload(tab, tab.openOptions()); });
    onTab(m_actions.selectAll, &ArchiveTab::selectAll);
    onTab(m_actions.verify, [](ArchiveTab &tab) {
        auto *dialog = new VerifyDialog(tab.savedArchive(), &tab);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->show();
    });
    onTab(m_actions.loadNames, [this](ArchiveTab &tab) { showNameListDialog(tab); });
    onTab(m_actions.archiveDetails, &ArchiveTab::showArchiveDetails);

    for (qsizetype index = 0; index < CodePage::all().size(); ++index) {
        onTab(m_actions.codePages->actions().at(index), [this, index](ArchiveTab &tab) {
            OpenOptions options = tab.openOptions();
            options.codePage = CodePage::all().at(index);
            // The check mark stays with the old code page until the names are read anew.
            updateState();
            m_workspace->reload(tab, options);
        });
    }
}

void MainWindow::adoptTab(ArchiveTab *tab)
{
    tab->addViewActions(m_actions.ofTheTree);
    connect(tab, &ArchiveTab::contextMenuRequested, this,
            [this](const QPoint &position) { m_actions.entryMenu->popup(position); });
}

void MainWindow::updateState()
{
    const ArchiveTab *tab = m_workspace->currentTab();
    const ToolTab *tool = m_workspace->currentTool();
    for (QAction *action : std::as_const(m_actions.needingTab))
        action->setEnabled(tab || tool);
    for (QAction *action : std::as_const(m_actions.needingArchive))
        action->setEnabled(tab != nullptr);
    m_actions.loadNames->setEnabled(tab && tab->unnamedCount() > 0);

    if (!tab) {
        m_status->setText(tool ? tool->statusText() : QString());
        setWindowTitle(tool ? titleFor(tool->title()) : u"Coffer"_s);
        return;
    }
    m_status->setText(tab->statusText());
    setWindowTitle(titleFor(tab->fileName() + (TabEditor::of(*tab).isModified() ? u"*"_s : QString())));
    m_actions.codePages->actions().at(CodePage::all().indexOf(tab->openOptions().codePage))->setChecked(true);
}

void MainWindow::fillRecentMenu()
{
    QMenu *menu = m_actions.recentMenu;
    RecentFiles *recent = m_workspace->recentFiles();
    menu->clear();
    for (const QString &path : recent->paths())
        menu->addAction(plainCaption(QDir::toNativeSeparators(path)), this, [this, path] { m_workspace->open(path); });
    menu->addSeparator();
    menu->addAction(tr("&Clear List"), recent, &RecentFiles::clear)->setEnabled(!recent->paths().isEmpty());
}

void MainWindow::openPaths(const QStringList &paths)
{
    QStringList folders;
    for (const QString &path : paths) {
        if (QFileInfo(path).isDir())
            folders << QFileInfo(path).absoluteFilePath();
        else if (packing::isNamedAsRecipe(path))
            startWizard({})->openRecipe(QFileInfo(path).absoluteFilePath());
        else
            m_workspace->open(path);
    }
    if (!folders.isEmpty())
        startWizard(folders);
}

void MainWindow::showRecipeDialog()
{
    chooseExisting(
        this, tr("Open Recipe"), {}, QFileDialog::ExistingFile,
        [this](const QStringList &paths) { startWizard({})->openRecipe(paths.first()); },
        tr("Recipes (*.json);;All files (*)"));
}

void MainWindow::showOpenDialog()
{
    // Daggerfall's files are in capitals, and some dialogs mind.
    const QString patterns = archiveNamePatterns().join(u' ');
    const QString filters = tr("Game archives (%1 %2);;All files (*)").arg(patterns, patterns.toUpper());
    const QString folder = QFileInfo(m_workspace->recentFiles()->paths().value(0)).path();
    chooseExisting(
        this, tr("Open Archive"), folder, QFileDialog::ExistingFiles,
        [this](const QStringList &paths) { openPaths(paths); }, filters);
}

void MainWindow::showNameListDialog(ArchiveTab &tab)
{
    chooseExisting(&tab, tr("Load Names"), QFileInfo(tab.document().path()).path(), QFileDialog::ExistingFiles,
                   [this, &tab](const QStringList &lists) {
                       OpenOptions options = tab.openOptions();
                       options.nameLists += lists;
                       m_workspace->reload(tab, options);
                   });
}

BuildWizard *MainWindow::startWizard(const QStringList &folders)
{
    // The wizard is placed over the window.
    show();
    auto *wizard = new BuildWizard(folders, this);
    wizard->setAttribute(Qt::WA_DeleteOnClose);
    connect(wizard, &BuildWizard::openRequested, m_workspace,
            [this](const QString &path, const OpenOptions &options) { m_workspace->open(path, options); });
    wizard->show();
    return wizard;
}

void MainWindow::showAbout()
{
    QMessageBox::about(this, tr("About Coffer"),
                       tr("Coffer %1\nBrowses, previews, edits and builds game archives.\n\nBuilt with Qt %2.")
                           .arg(QCoreApplication::applicationVersion(), QLatin1StringView(qVersion())));
}

/// Qt's own search jumps from a container to its focus proxy, and so passes over the controls between the two.
bool MainWindow::focusNextPrevChild(bool next)
{
    const auto step = next ? &QWidget::nextInFocusChain : &QWidget::previousInFocusChain;
    const QWidget *start = focusWidget() ? focusWidget() : this;
    for (QWidget *widget = (start->*step)(); widget != start; widget = (widget->*step)()) {
        const bool takesTab = (widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy();
        if (takesTab && widget->isVisible() && widget->isEnabled() && widget->window() == this) {
            widget->setFocus(next ? Qt::TabFocusReason : Qt::BacktabFocusReason);
            return true;
        }
    }
    return false;
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (!std::exchange(m_mayLoseChanges, false) && m_workspace->hasUnsavedWork()) {
        event->ignore();
        m_workspace->settleAll(tr("Quit"), [this] {
            m_mayLoseChanges = true;
            QMetaObject::invokeMethod(this, &QWidget::close, Qt::QueuedConnection);
        });
        return;
    }
    if (m_jobs->isBusy() || std::ranges::any_of(findChildren<BuildWizard *>(), &BuildWizard::isBuilding)) {
        QMessageBox question(QMessageBox::Question, tr("Quit"), tr("Coffer is still working. Stop and quit?"),
                             QMessageBox::Cancel, this);
        const QPushButton *quit = question.addButton(tr("&Stop and Quit"), QMessageBox::DestructiveRole);
        question.exec();
        if (question.clickedButton() != quit) {
            event->ignore();
            return;
        }
    }
    QSettings().setValue(geometryKey, saveGeometry());
    if (const ArchiveTab *tab = m_workspace->currentTab())
        tab->saveLayout();
    event->accept();
}

} // namespace coffer
