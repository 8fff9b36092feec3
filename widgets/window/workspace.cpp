#include "widgets/window/workspace.h"

#include "core/base/tr.h"
#include "core/formats/registry.h"
#include "widgets/browser/archivetab.h"
#include "widgets/common/icons.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/messagebar.h"
#include "widgets/common/plaintext.h"
#include "widgets/common/samplesfolder.h"
#include "widgets/common/tooltab.h"
#include "widgets/editing/adder.h"
#include "widgets/editing/saver.h"
#include "widgets/editing/tabdroptarget.h"
#include "widgets/editing/tabeditor.h"
#include "widgets/transfer/stagingarea.h"
#include "widgets/window/recentfiles.h"
#include "widgets/window/startpage.h"

#include <QAction>
#include <QDir>
#include <QTabBar>
#include <QTabWidget>

namespace coffer {

Workspace::Workspace(JobMonitor *jobs, MessageBar *messages, QWidget *parent)
    : QStackedWidget(parent)
    , m_services{jobs, messages, std::make_shared<StagingArea>(),
                 [this](const QString &path) { return tabOf(path) != nullptr; }}
    , m_recentFiles(new RecentFiles(this))
    , m_startPage(new StartPage)
    , m_tabs(new QTabWidget)
{
    m_tabs->setDocumentMode(true);
    m_tabs->setTabsClosable(true);
    m_tabs->setMovable(true);
    m_tabs->setElideMode(Qt::ElideMiddle);
    m_tabs->tabBar()->setAccessibleName(tr("Open archives and tools"));
    addWidget(m_startPage);
    addWidget(m_tabs);

    m_startPage->setRecentFiles(m_recentFiles->paths());
    connect(m_recentFiles, &RecentFiles::changed, this,
            [this] { m_startPage->setRecentFiles(m_recentFiles->paths()); });
    connect(m_startPage, &StartPage::fileChosen, this, [this](const QString &path) { open(path); });
    connect(m_startPage, &StartPage::sampleChosen, this, &Workspace::openSample);
    connect(m_tabs, &QTabWidget::tabCloseRequested, this, &Workspace::closeTab);
    connect(m_tabs, &QTabWidget::currentChanged, this, &Workspace::currentStateChanged);
    // A drop on the tab itself names no folder, so each file keeps its own.
    connect(new TabDropTarget(m_tabs->tabBar()), &TabDropTarget::dropped, this, [this](const ArchiveTab *origin) {
        if (const ArchiveTab *target = currentTab())
            TabEditor::of(*target).adder().addItems(origin->selectedItems(ArchiveModel::Paths::Whole), {});
    });
}

void Workspace::open(const QString &path, const std::optional<OpenOptions> &options)
{
    const QString absolute = QFileInfo(path).absoluteFilePath();
    const ArchiveTab *existing = tabOf(absolute);
    read(absolute, options.value_or(existing ? existing->openOptions() : OpenOptions()), {});
}

void Workspace::reload(ArchiveTab &tab, const OpenOptions &options)
{
    TabEditor::of(tab).settle(tr("Read Again"), [this, &tab, options] {
        TabEditor::of(tab).discardText();
        read(tab.document().path(), options, tab.document().snapshot());
    });
}

void Workspace::read(const QString &path, const OpenOptions &options, const SnapshotPtr &expendable)
{
    const ArchiveTab *tab = tabOf(path);
    if (tab && tab->savedArchive()->file().nestingDepth() > 0) {
        startOpening(
            path, [file = tab->savedArchive()->file(), options](JobContext &) { return openArchive(file, options); },
            [this, options](const OpenedTree &tree) { present(tree, options); });
        return;
    }
    const Opener offered = path == m_offer.path ? std::exchange(m_offer, {}).opener : Opener();
    startOpening(path, offered ? offered : Opener([path, options](JobContext &) { return openArchive(path, options); }),
                 [this, path, options, expendable](const OpenedTree &tree) {
                     if (tree && !isSample(path))
                         m_recentFiles->add(path);
                     else if (!tree && tree.error().code == ErrorCode::NotFound)
                         m_recentFiles->remove(tree.error().file);
                     present(tree, options, expendable);
                 });
}

void Workspace::openSample(const SampleArchive &sample)
{
    const auto make = [sample](JobContext &context) -> Result<ArchivePtr> {
        COFFER_LET(path, writeSample(sample, samplesFolder(), context));
        return openArchive(path);
    };
    startOpening(sample.fileName, make, [this](const OpenedTree &tree) { present(tree, {}); });
}

void Workspace::visit(const QString &path, const Opener &opener, const std::function<void(ArchiveTab &)> &sequel)
{
    if (ArchiveTab *tab = tabOf(path)) {
        bringForward(tab);
        if (sequel)
            sequel(*tab);
        return;
    }
    startOpening(path, opener, [this, sequel](const OpenedTree &tree) {
        if (ArchiveTab *tab = present(tree, {}); tab && sequel)
            sequel(*tab);
    });
}

void Workspace::startOpening(const QString &path, const Opener &opener,
                             const std::function<void(const OpenedTree &)> &done) const
{
    const auto openTree = [opener](JobContext &context) -> OpenedTree {
        COFFER_LET(archive, opener(context));
        COFFER_TRY(context.checkCancelled());
        return std::make_shared<const EntryTree>(archive);
    };
    m_services.jobs->newTask(tr("Opening %1").arg(QFileInfo(path).fileName()))->start(openTree, done);
}

ArchiveTab *Workspace::present(const OpenedTree &tree, const OpenOptions &options, const SnapshotPtr &expendable)
{
    if (!tree) {
        m_services.messages->showError(tree.error());
        return nullptr;
    }
    ArchiveTab *tab = tabOf((*tree)->archive()->file().path());
    if (!tab) {
        tab = addTab(*tree, options);
    } else if (!TabEditor::of(*tab).hasUnsavedWork()
               || (tab->document().snapshot() == expendable && !TabEditor::of(*tab).saver().isSaving())) {
        tab->reload(*tree, options);
    } else {
        m_services.messages->showOutcome(tr("%1 has unsaved changes, so it was not read again.").arg(tab->fileName()));
    }
    bringForward(tab);
    reportLimits(*tab);
    return tab;
}

void Workspace::bringForward(QWidget *tab)
{
    m_tabs->setCurrentWidget(tab);
    setCurrentWidget(m_tabs);
    tab->setFocus();
}

void Workspace::showTool(ToolTab *tool)
{
    if (m_tabs->indexOf(tool) < 0) {
        m_tabs->addTab(tool, namedIcon(tool->iconName()), plainCaption(tool->title()));
        connect(tool, &ToolTab::stateChanged, this, [this, tool] {
            m_tabs->setTabText(m_tabs->indexOf(tool), plainCaption(tool->title()));
            Q_EMIT currentStateChanged();
        });
        Q_EMIT toolAdded(tool);
    }
    bringForward(tool);
}

ArchiveTab *Workspace::addTab(const std::shared_ptr<const EntryTree> &tree, const OpenOptions &options)
{
    auto *tab = new ArchiveTab(tree, options);
    const auto *editor = new TabEditor(tab, m_services);
    connect(tab, &ArchiveTab::stateChanged, this, &Workspace::currentStateChanged);
    connect(editor, &TabEditor::stateChanged, this, [this, tab] { updateCaption(tab); });
    connect(editor, &TabEditor::openRequested, this, [this](const QStringList &paths) {
        for (const QString &path : paths)
            open(path);
    });
    connect(&editor->saver(), &Saver::saved, m_recentFiles, &RecentFiles::add);
    m_tabs->addTab(tab, {});
    updateCaption(tab);
    Q_EMIT tabAdded(tab);
    return tab;
}

void Workspace::updateCaption(ArchiveTab *tab)
{
    const int index = m_tabs->indexOf(tab);
    const Result<void> editable = tab->document().checkEditable();
    m_tabs->setTabIcon(index, namedIcon(editable ? u"archive"_s : u"lock"_s));
    m_tabs->setTabText(index, plainCaption(tab->fileName()) + (TabEditor::of(*tab).isModified() ? u"*"_s : QString()));
    m_tabs->setTabToolTip(index,
                          plainToolTip(QDir::toNativeSeparators(tab->document().path()))
                              + (editable ? QString() : plainToolTip(asSentence(editable.error().cause))));
    Q_EMIT currentStateChanged();
}

void Workspace::reportLimits(const ArchiveTab &tab) const
{
    Findings findings = tab.savedArchive()->findings();
    // Nobody expects to edit a zip, or an archive inside another; the lock on the tab is enough.
    const bool isNews = tab.document().snapshot()->editor() && tab.savedArchive()->file().nestingDepth() == 0;
    if (const Result<void> editable = tab.document().checkEditable(); !editable && isNews) {
        Error reason = editable.error();
        reason.cause = tr("is read-only: %1").arg(reason.cause);
        findings.insert(findings.begin(), Finding::advice(reason));
    }
    if (const Result<void> sound = firstFault(findings, {}); !sound)
        m_services.messages->showOutcome(tr("%1. The rest can be read.").arg(sound.error().message()), findings);
    else if (!findings.empty())
        m_services.messages->showOutcome(findings.front().detail.message() + u'.', findings);
}

ArchiveTab *Workspace::currentTab() const
{
    return qobject_cast<ArchiveTab *>(m_tabs->currentWidget());
}

void Workspace::onCurrentTab(QAction *action, const std::function<void(ArchiveTab &)> &slot)
{
    connect(action, &QAction::triggered, this, [this, slot] {
        if (ArchiveTab *tab = currentTab())
            slot(*tab);
    });
}

ToolTab *Workspace::currentTool() const
{
    return qobject_cast<ToolTab *>(m_tabs->currentWidget());
}

void Workspace::onCurrentTool(QAction *action, const std::function<void(ToolTab &)> &slot)
{
    connect(action, &QAction::triggered, this, [this, slot] {
        if (ToolTab *tool = currentTool())
            slot(*tool);
    });
}

QList<ArchiveTab *> Workspace::tabs() const
{
    QList<ArchiveTab *> all;
    for (int index = 0; index < m_tabs->count(); ++index) {
        if (auto *tab = qobject_cast<ArchiveTab *>(m_tabs->widget(index)))
            all << tab;
    }
    return all;
}

std::vector<ArchivePtr> Workspace::openArchives() const
{
    std::vector<ArchivePtr> archives;
    for (const ArchiveTab *tab : tabs())
        archives.push_back(tab->archive());
    return archives;
}

ArchiveTab *Workspace::tabOf(const QString &path) const
{
    for (ArchiveTab *tab : tabs()) {
        // QFileInfo calls any two missing files equal.
        const QString own = tab->document().path();
        if (own == path || (QFileInfo::exists(path) && QFileInfo(own) == QFileInfo(path)))
            return tab;
    }
    return nullptr;
}

bool Workspace::hasUnsavedWork() const
{
    return std::ranges::any_of(tabs(), [](const ArchiveTab *tab) { return TabEditor::of(*tab).hasUnsavedWork(); });
}

void Workspace::settleAll(const QString &occasion, const std::function<void()> &sequel)
{
    settleRest({}, occasion, sequel);
}

void Workspace::settleRest(const Settled &settled, const QString &occasion, const std::function<void()> &sequel)
{
    // All tabs are looked at each time, as one may be edited while another is being saved.
    for (ArchiveTab *tab : tabs()) {
        if (!TabEditor::of(*tab).hasUnsavedWork() || settled.contains(tab->document().snapshot()))
            continue;
        m_tabs->setCurrentWidget(tab);
        TabEditor::of(*tab).settle(occasion, [this, tab, settled, occasion, sequel] {
            settleRest(settled + Settled{tab->document().snapshot()}, occasion, sequel);
        });
        return;
    }
    sequel();
}

void Workspace::closeCurrentTab()
{
    closeTab(m_tabs->currentIndex());
}

void Workspace::closeTab(int index)
{
    if (auto *tab = qobject_cast<ArchiveTab *>(m_tabs->widget(index))) {
        TabEditor::of(*tab).settle(tr("Close Tab"), [this, tab] {
            tab->saveLayout();
            removeTab(tab);
        });
    } else if (QWidget *tool = m_tabs->widget(index)) {
        removeTab(tool);
    }
}

void Workspace::removeTab(QWidget *tab)
{
    m_tabs->removeTab(m_tabs->indexOf(tab));
    tab->deleteLater();
    if (m_tabs->count() == 0)
        setCurrentWidget(m_startPage);
}

} // namespace coffer
