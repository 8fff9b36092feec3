#include "widgets/editing/externaleditor.h"

#include "core/archive/entrypath.h"
#include "widgets/browser/archivetab.h"
#include "widgets/common/jobmonitor.h"
#include "widgets/common/messagebar.h"
#include "widgets/common/question.h"
#include "widgets/editing/adder.h"
#include "widgets/editing/openwithdialog.h"
#include "widgets/editing/runnable.h"
#include "widgets/editing/watchedcopy.h"
#include "widgets/transfer/stagingarea.h"

#include <QDesktopServices>
#include <QProcess>
#include <QUrl>

namespace coffer {

namespace {

/// Writes the item alone into a new folder, under a name that is safe on the disk, and returns its path.
Result<QString> writeCopy(const ExtractItem &item, StagingArea &staging, JobContext &context)
{
    COFFER_LET(folder, staging.newFolder());
    COFFER_LET(plan, planExtraction({item}, {folder, true, Convert::RawSound}, context));
    COFFER_LET(report, extract(plan, context));
    COFFER_TRY(context.checkCancelled());
    if (!report.failures.empty())
        return report.failures.front();
    return folder + u'/' + plan.targets.front().place;
}

Result<void> checkNotRunnable(const ExtractItem &item, JobContext &context)
{
    // Bare samples can begin like anything, and leave as a WAV.
    if (item.source.hint() == ContentHint::RawSound)
        return {};
    COFFER_LET(start, item.source.read({0, 4_KiB}, context));
    if (!isRunnable(entrypath::fileName(item.path).toString(), start))
        return {};
    return Error{ErrorCode::Unsupported,
                 ExternalEditor::tr("is a program or a script, which opening might run; extract it if you trust it")}
        .inEntry(item.path);
}

Result<void> launch(const QStringList &command, const QString &file)
{
    if (command.isEmpty() && !QDesktopServices::openUrl(QUrl::fromLocalFile(file)))
        return Error{ErrorCode::NotFound, ExternalEditor::tr("the desktop has no program for it; name one"), file};
    if (!command.isEmpty() && !QProcess::startDetached(command.first(), command.mid(1) << file))
        return Error{ErrorCode::NotFound, ExternalEditor::tr("this program cannot be started"), command.first()};
    return {};
}

} // namespace

ExternalEditor::ExternalEditor(ArchiveTab *tab, Adder *adder, EditServices services, QObject *parent)
    : QObject(parent)
    , m_tab(tab)
    , m_adder(adder)
    , m_services(std::move(services))
{
}

void ExternalEditor::openWithDialog(const QString &entryPath)
{
    const SnapshotPtr &snapshot = m_tab->document().snapshot();
    const std::optional<EntryIndex> index = snapshot->find(entryPath);
    if (!index)
        return;
    const ExtractItem item{entryPath, Source::fromEntry(snapshot, *index)};
    m_services.jobs->newTask(tr("Preparing"), this)
        ->start([item](JobContext &context) { return checkNotRunnable(item, context); },
                [this, item](const Result<void> &harmless) {
                    if (!harmless) {
                        m_services.messages->showError(harmless.error());
                        return;
                    }
                    auto *dialog = new OpenWithDialog(item.path, m_tab);
                    dialog->setAttribute(Qt::WA_DeleteOnClose);
                    connect(dialog, &QDialog::accepted, this, [this, item, dialog] { open(item, dialog->command()); });
                    dialog->open();
                });
}

void ExternalEditor::open(const ExtractItem &item, const QStringList &command)
{
    m_services.jobs->newTask(tr("Preparing"), this)
        ->start(
            [item, staging = m_services.staging](JobContext &context) { return writeCopy(item, *staging, context); },
            [this, entryPath = item.path, command](const Result<QString> &file) {
                if (!file) {
                    m_services.messages->showError(file.error());
                    return;
                }
                // Before the program starts, as it may be quick.
                auto *copy = new WatchedCopy(*file, this);
                connect(copy, &WatchedCopy::changed, this, [this, copy, entryPath] { offerBack(copy, entryPath); });
                if (const Result<void> launched = launch(command, *file); !launched) {
                    m_services.messages->showError(launched.error());
                    delete copy;
                }
            });
}

void ExternalEditor::offerBack(WatchedCopy *copy, const QString &entryPath)
{
    if (const Result<void> editable = m_tab->document().checkEditable(); !editable) {
        copy->resume();
        m_services.messages->showOutcome(tr("%1 is read-only, so the changed %2 cannot go back into it. Move the copy "
                                            "somewhere safe before you quit.")
                                             .arg(m_tab->fileName(), entryPath),
                                         {Finding::advice(editable.error())}, QFileInfo(copy->path()).path());
        return;
    }
    const auto take = [this, copy, entryPath] {
        copy->resume();
        takeBack(copy->path(), entryPath);
    };
    ask(m_tab,
        {.title = tr("Open With"),
         .text =
             tr("%1 was changed by another program. Take the change back into %2?").arg(entryPath, m_tab->fileName()),
         .answers = {{tr("&Take It Back"), QMessageBox::AcceptRole, take}},
         .refusal = {tr("&Ignore"), QMessageBox::RejectRole, [copy] { copy->resume(); }}});
}

void ExternalEditor::takeBack(const QString &file, const QString &entryPath)
{
    // The program may write again, and each step of the history must keep its own content.
    const auto freeze = [file, staging = m_services.staging](JobContext &context) -> Result<QString> {
        COFFER_LET(opened, InputFile::open(file));
        return writeCopy({QFileInfo(file).fileName(), Source::fromFile(file, opened.size())}, *staging, context);
    };
    m_services.jobs->newTask(tr("Adding"), this)->start(freeze, [this, entryPath](const Result<QString> &frozen) {
        if (frozen)
            m_adder->replaceFromDisk(entryPath, *frozen);
        else
            m_services.messages->showError(frozen.error());
    });
}

} // namespace coffer
