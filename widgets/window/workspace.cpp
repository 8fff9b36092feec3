#include "widgets/window/workspace.h"

#include "core/base/tr.h"
#include "core/formats/registry.h"
#include "widgets/browser/archivetab.h"
#include "widgets/common/icons.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/messagebar.h"
#include "widgets/common/plaintext.h"
#include "widgets/window/recentfiles.h"
#include "widgets/window/startpage.h"

#include <QDir>
#include <QStandardPaths>
#include <QTabBar>
#include <QTabWidget>

namespace coffer {

namespace {

Result<std::shared_ptr<const EntryTree>> openTree(const QString &path, const OpenOptions &options,
                                                  const JobContext &context)
{
    COFFER_LET(archive, openArchive(path, options));
    COFFER_TRY(context.checkCancelled());
    return std::make_shared<const EntryTree>(archive);
}

QString samplesFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + u"/samples"_s;
}

} // namespace

Workspace::Workspace(JobMonitor *jobs, MessageBar *messages, QWidget *parent)
    : QStackedWidget(parent)
    , m_jobs(jobs)
    , m_messages(messages)
    , m_recentFiles(new RecentFiles(this))
    , m_startPage(new StartPage)
    , m_tabs(new QTabWidget)
{
    m_tabs->setDocumentMode(true);
    m_tabs->setTabsClosable(true);
    m_tabs->setMovable(true);
    m_tabs->setElideMode(Qt::ElideMiddle);
    m_tabs->tabBar()->setAccessibleName(tr("Open archives"));
    addWidget(m_startPage);
    addWidget(m_tabs);

    m_startPage->setRecentFiles(m_recentFiles->paths());
    connect(m_recentFiles, &RecentFiles::changed, this,
            [this] { m_startPage->setRecentFiles(m_recentFiles->paths()); });
    connect(m_startPage, &StartPage::fileChosen, this, [this](const QString &path) { open(path); });
    connect(m_startPage, &StartPage::sampleChosen, this, &Workspace::openSample);
    connect(m_tabs, &QTabWidget::tabCloseRequested, this, &Workspace::closeTab);
    connect(m_tabs, &QTabWidget::currentChanged, this, &Workspace::currentStateChanged);
}

void Workspace::open(const QString &path, const std::optional<OpenOptions> &options)
{
    const QString absolute = QFileInfo(path).absoluteFilePath();
    const ArchiveTab *existing = tabOf(absolute);
    const OpenOptions chosen = options.value_or(existing ? existing->openOptions() : OpenOptions());
    m_jobs->newTask(tr("Opening %1").arg(QFileInfo(path).fileName()))
        ->start([absolute, chosen](JobContext &context) { return openTree(absolute, chosen, context); },
                [this, absolute, chosen](const OpenedTree &tree) {
                    if (tree && !absolute.startsWith(samplesFolder()))
                        m_recentFiles->add(absolute);
                    else if (!tree && tree.error().code == ErrorCode::NotFound)
                        m_recentFiles->remove(tree.error().file);
                    present(tree, chosen);
                });
}

void Workspace::openSample(const SampleArchive &sample)
{
    const auto make = [sample](JobContext &context) -> OpenedTree {
        COFFER_LET(path, writeSample(sample, samplesFolder(), context));
        return openTree(path, {}, context);
    };
    m_jobs->newTask(tr("Opening %1").arg(sample.fileName))->start(make, [this](const OpenedTree &tree) {
        present(tree, {});
    });
}

void Workspace::present(const OpenedTree &tree, const OpenOptions &options)
{
    if (!tree) {
        m_messages->showError(tree.error());
        return;
    }
    const Archive &archive = *(*tree)->archive();
    const QString path = archive.file().path();
    ArchiveTab *tab = tabOf(path);
    const bool isNew = !tab;
    if (isNew)
        tab = new ArchiveTab;
    tab->setArchive(*tree, options);
    if (isNew) {
        connect(tab, &ArchiveTab::stateChanged, this, &Workspace::currentStateChanged);
        const int index = m_tabs->addTab(tab, namedIcon(u"archive"_s), plainCaption(QFileInfo(path).fileName()));
        m_tabs->setTabToolTip(index, plainToolTip(QDir::toNativeSeparators(path)));
        Q_EMIT tabAdded(tab);
    }
    m_tabs->setCurrentWidget(tab);
    setCurrentWidget(m_tabs);
    tab->setFocus();
    reportDamage(archive);
}

void Workspace::reportDamage(const Archive &archive)
{
    const Findings &findings = archive.findings();
    if (const Result<void> sound = firstFault(findings, {}); !sound)
        m_messages->showOutcome(tr("%1. The rest can be read.").arg(sound.error().message()), findings);
    else if (!findings.empty())
        m_messages->showOutcome(findings.front().detail.message() + u'.', findings);
}

ArchiveTab *Workspace::currentTab() const
{
    return qobject_cast<ArchiveTab *>(m_tabs->currentWidget());
}

ArchiveTab *Workspace::tabOf(const QString &path) const
{
    for (int index = 0; index < m_tabs->count(); ++index) {
        auto *tab = qobject_cast<ArchiveTab *>(m_tabs->widget(index));
        if (QFileInfo(tab->archive()->file().path()) == QFileInfo(path))
            return tab;
    }
    return nullptr;
}

void Workspace::closeCurrentTab()
{
    closeTab(m_tabs->currentIndex());
}

void Workspace::closeTab(int index)
{
    auto *tab = qobject_cast<ArchiveTab *>(m_tabs->widget(index));
    if (!tab)
        return;
    tab->saveLayout();
    m_tabs->removeTab(index);
    tab->deleteLater();
    if (m_tabs->count() == 0)
        setCurrentWidget(m_startPage);
}

} // namespace coffer
