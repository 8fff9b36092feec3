#include "widgets/editing/adder.h"

#include "core/archive/entrypath.h"
#include "core/base/wording.h"
#include "widgets/browser/archivetab.h"
#include "widgets/browser/entryview.h"
#include "widgets/common/filedialogs.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/messagebar.h"
#include "widgets/common/plaintext.h"

#include <QSettings>

namespace coffer {

namespace {

constexpr QLatin1StringView sourceFolderKey("editing/sourceFolder");

void chooseSources(QWidget *parent, const QString &title, QFileDialog::FileMode mode,
                   const std::function<void(const QStringList &)> &chosen)
{
    const QString folder = QSettings().value(sourceFolderKey, QDir::homePath()).toString();
    chooseExisting(parent, title, folder, mode, [chosen](const QStringList &paths) {
        QSettings().setValue(sourceFolderKey, QFileInfo(paths.first()).path());
        chosen(paths);
    });
}

/// The files and folders that an addition puts directly into `folder`.
QStringList arrivalsIn(const QString &folder, const Addition &addition)
{
    QStringList paths;
    for (const Addition::File &file : addition.files)
        paths << file.path.left(file.path.indexOf(u'/', folder.size() + 1));
    paths.removeDuplicates();
    return paths;
}

} // namespace

Adder::Adder(ArchiveTab *tab, EditServices services, QObject *parent)
    : QObject(parent)
    , m_tab(tab)
    , m_services(std::move(services))
{
}

void Adder::addFromDisk(const QStringList &filesAndFolders, const QString &folder)
{
    prepare(
        [filesAndFolders, folder](const Snapshot &target, JobContext &context) {
            return prepareAdditionFromDisk(target, filesAndFolders, folder, context);
        },
        [this, folder](const Addition &addition) { return add(addition, folder); });
}

void Adder::addItems(const std::vector<ExtractItem> &items, const QString &folder)
{
    const bool hasFolders = m_tab->document().hasFolders();
    Draft draft;
    for (const ExtractItem &item : items)
        draft.push_back({hasFolders ? item.path : entrypath::fileName(item.path).toString(), item.source});
    prepare([draft, folder](const Snapshot &target,
                            JobContext &context) { return prepareAddition(target, draft, folder, context); },
            [this, folder](const Addition &addition) { return add(addition, folder); });
}

void Adder::replaceFromDisk(const QString &entryPath, const QString &file)
{
    const auto convert = [entryPath, file](const Snapshot &target, JobContext &context) -> Result<Addition> {
        COFFER_LET(opened, InputFile::open(file));
        // Only the content is wanted, so a name that every format can hold will do.
        return prepareAddition(target, {{u"1"_s, Source::fromFile(file, opened.size())}}, {}, context);
    };
    prepare(convert, [this, entryPath](const Addition &addition) -> Result<void> {
        COFFER_TRY(put(entryPath, addition.files.front().content->source));
        std::vector<Error> notices = addition.notices;
        for (Error &notice : notices)
            notice.entry = entryPath;
        report(tr("Replaced %1.").arg(entryPath), notices);
        return {};
    });
}

void Adder::addFilesWithDialog()
{
    chooseSources(m_tab, tr("Add Files"), QFileDialog::ExistingFiles,
                  [this, folder = m_tab->selectedFolder()](const QStringList &paths) { addFromDisk(paths, folder); });
}

void Adder::addFolderWithDialog()
{
    chooseSources(m_tab, tr("Add Folder"), QFileDialog::Directory,
                  [this, folder = m_tab->selectedFolder()](const QStringList &paths) { addFromDisk(paths, folder); });
}

void Adder::replaceWithDialog(const QString &entryPath)
{
    chooseSources(m_tab, tr("Replace %1").arg(plainTitle(entryPath)), QFileDialog::ExistingFile,
                  [this, entryPath](const QStringList &paths) { replaceFromDisk(entryPath, paths.first()); });
}

Result<void> Adder::put(const QString &entryPath, const Source &content)
{
    Document &document = m_tab->document();
    if (document.snapshot()->find(entryPath))
        return document.replace(entryPath, content);
    COFFER_TRY(document.add({.files = {{entryPath, std::make_shared<const NewContent>(NewContent{content})}}}));
    return {};
}

void Adder::prepare(const Preparation &preparation, const std::function<Result<void>(const Addition &)> &use)
{
    if (const Result<void> editable = m_tab->document().checkEditable(); !editable) {
        m_services.messages->showError(editable.error());
        return;
    }
    ++m_runningCount;
    m_services.jobs->newTask(tr("Adding"), this)
        ->start([preparation,
                 target = m_tab->document().snapshot()](JobContext &context) { return preparation(*target, context); },
                [this, use](const Result<Addition> &addition) {
                    --m_runningCount;
                    if (!addition)
                        m_services.messages->showError(addition.error());
                    else if (addition->files.empty())
                        report(tr("No file was added."), addition->notices);
                    else if (const Result<void> used = use(*addition); !used)
                        m_services.messages->showError(used.error());
                });
}

Result<void> Adder::add(const Addition &addition, const QString &folder)
{
    Document &document = m_tab->document();
    const size_t countBefore = document.snapshot()->entries().size();
    COFFER_LET(notices, document.add(addition));
    m_tab->view()->selectAfterUpdate(arrivalsIn(folder, addition));

    // The tree shows what is new. That something old has gone is worth a word.
    const size_t added = document.snapshot()->entries().size() - countBefore;
    const size_t replaced = addition.files.size() - added;
    if (replaced == 0 && !notices.empty())
        report(tr("Added %1.").arg(fileCountText(added)), notices);
    else if (replaced > 0 && added == 0)
        report(tr("Replaced %1.").arg(fileCountText(replaced)), notices);
    else if (replaced > 0)
        report(tr("Added %1 and replaced %L2.").arg(fileCountText(added)).arg(replaced), notices);
    return {};
}

void Adder::report(const QString &text, const std::vector<Error> &notices) const
{
    Findings findings;
    std::ranges::transform(notices, std::back_inserter(findings), &Finding::advice);
    m_services.messages->showOutcome(notices.empty() ? text : text + u' ' + asSentence(notices.front().cause),
                                     findings);
}

} // namespace coffer
