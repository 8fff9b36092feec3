#include "core/editing/document.h"

#include "core/archive/archiveeditor.h"
#include "core/archive/entrypath.h"
#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/editing/operations.h"
#include "core/editing/reapply.h"
#include "core/games/game.h"

#include <QSet>

namespace coffer {

namespace {

/// For the undo history: "iron.nif", or "3 items".
QString subjectOf(const QStringList &paths)
{
    return paths.size() == 1 ? entrypath::fileName(paths.first()).toString()
                             : Tr::tr("%Ln item(s)", nullptr, static_cast<int>(paths.size()));
}

} // namespace

/// An edit that the format has accepted.
struct Document::CheckedEdit {
    Edit edit;
    Revision result;
    Findings advice;

    static Result<CheckedEdit> make(const Snapshot &snapshot, const Operation &operation)
    {
        COFFER_TRY(snapshot.checkEditable());
        EditBuilder builder(snapshot);
        COFFER_TRY(operation(builder));
        COFFER_LET(gathered, builder.finish());
        Revision revised = exchangeSides(snapshot.revision(), gathered.before, gathered.after);
        if (revised.size() > limits::entryCount)
            return Error{ErrorCode::LimitExceeded, Tr::tr("an archive may hold %L1 files").arg(limits::entryCount)};
        Findings findings = snapshot.editor()->check(revised);
        COFFER_TRY(firstFault(findings, {}));
        return CheckedEdit{std::move(gathered), std::move(revised), std::move(findings)};
    }

    static Result<void> rehearse(const Snapshot &snapshot, const Operation &operation)
    {
        COFFER_TRY(make(snapshot, operation));
        return {};
    }
};

/// An edit's positions and origins hold for revisions of the file that it was made on. A save swaps that file for a
/// new one, so the steps next to a save remember the snapshot to start from. The old file stays readable through it.
class Document::Step final : public QUndoCommand
{
public:
    Step(Document &document, const QString &text, CheckedEdit checked)
        : QUndoCommand(text)
        , m_document(document)
        , m_edit(std::move(checked.edit))
        , m_firstResult(std::move(checked.result))
        , m_position(document.m_undoStack.index())
    {
        const auto *previous = dynamic_cast<const Step *>(document.m_undoStack.command(m_position - 1));
        if (document.m_current == document.m_saved || (previous && previous->m_after))
            m_before = document.m_current;
    }

    void redo() override { apply(m_before, m_edit.before, m_edit.after, m_position + 1); }
    void undo() override { apply(m_after, m_edit.after, m_edit.before, m_position); }

    /// `snapshot` is the state at `index` of the stack, which is about to be exchanged for its saved form.
    void remember(const SnapshotPtr &snapshot, int index) const
    {
        SnapshotPtr &side = index == m_position ? m_before : m_after;
        if (!side)
            side = snapshot;
    }

private:
    void apply(const SnapshotPtr &remembered, const Edit::Side &from, const Edit::Side &to, int newIndex)
    {
        std::optional<Revision> revision = std::exchange(m_firstResult, std::nullopt);
        if (!revision && newIndex == m_document.m_undoStack.cleanIndex()) {
            m_document.setSnapshot(m_document.m_saved);
            return;
        }
        const Snapshot &start = remembered ? *remembered : *m_document.m_current;
        m_document.setSnapshot(
            std::make_shared<Snapshot>(start.original(), start.editor(),
                                       revision ? std::move(*revision) : exchangeSides(start.revision(), from, to),
                                       to.emptyFolders, m_document.m_savedFrom.get()));
    }

    Document &m_document;
    const Edit m_edit;
    std::optional<Revision> m_firstResult; ///< Checking the edit has made it already.
    const int m_position;
    // Mutable, as QUndoStack hands out only const commands.
    mutable SnapshotPtr m_before;
    mutable SnapshotPtr m_after;
};

Document::Document(ArchivePtr archive, OpenOptions options, QObject *parent)
    : QObject(parent)
    , m_openOptions(std::move(options))
    , m_saved(Snapshot::withoutChanges(std::move(archive)))
    , m_current(m_saved)
{
}

Document::~Document()
{
    // The stack signals as it clears itself, when the rest of the document is already gone.
    m_undoStack.blockSignals(true);
}

Result<void> Document::checkEditable() const
{
    return m_current->checkEditable();
}

bool Document::hasFolders() const
{
    return !m_current->editor() || m_current->editor()->traits().hasFolders;
}

bool Document::keepsFreeSpace() const
{
    return m_current->editor() && m_current->editor()->traits().keepsFreeSpace;
}

Result<std::vector<Error>> Document::add(const Addition &addition)
{
    COFFER_LET(checked, CheckedEdit::make(*m_current, [&](EditBuilder &builder) {
                   return operations::add(builder, addition.files);
               }));
    QSet<QString> paths{QString()};
    for (const Edit::Side::Placed &placed : checked.edit.after.entries)
        paths.insert(placed.entry.path);
    std::vector<Error> notices = addition.notices;
    for (const Finding &advice : checked.advice) {
        if (paths.contains(advice.detail.entry))
            notices.push_back(advice.detail);
    }

    const auto count = static_cast<int>(addition.files.size());
    push(count == 1 ? Tr::tr("Add %1").arg(subjectOf({addition.files.front().path}))
                    : Tr::tr("Add %Ln file(s)", nullptr, count),
         std::move(checked));
    return notices;
}

Result<void> Document::replace(const QString &entryPath, const Source &content)
{
    return perform(Tr::tr("Change %1").arg(subjectOf({entryPath})), [&](EditBuilder &builder) -> Result<void> {
        if (!builder.findFile(entryPath))
            return Error{ErrorCode::NotFound, Tr::tr("there is no such file in the archive"), {}, entryPath};
        COFFER_LET(pinned, pinContent(content));
        return operations::add(builder, std::array{Addition::File{entryPath, pinned}});
    });
}

Result<void> Document::rename(const QString &oldPath, const QString &newPath)
{
    return perform(Tr::tr("Rename %1").arg(subjectOf({oldPath})),
                   [&](EditBuilder &builder) { return operations::rename(builder, oldPath, newPath); });
}

Result<void> Document::move(const QStringList &paths, const QString &folder)
{
    return perform(Tr::tr("Move %1").arg(subjectOf(paths)),
                   [&](EditBuilder &builder) { return operations::move(builder, paths, folder); });
}

Result<void> Document::remove(const QStringList &paths)
{
    return perform(Tr::tr("Delete %1").arg(subjectOf(paths)),
                   [&](EditBuilder &builder) { return operations::remove(builder, paths); });
}

Result<void> Document::makeFolder(const QString &folder)
{
    return perform(Tr::tr("New folder %1").arg(subjectOf({folder})),
                   [&](EditBuilder &builder) { return operations::makeFolder(builder, folder); });
}

Result<void> Document::setOptions(const QStringList &paths, const QVariantMap &values)
{
    return perform(Tr::tr("Change options of %1").arg(subjectOf(paths)),
                   [&](EditBuilder &builder) { return operations::setOptions(builder, paths, values); });
}

Result<void> Document::checkRename(const Snapshot &snapshot, const QString &oldPath, const QString &newPath)
{
    return CheckedEdit::rehearse(snapshot,
                                 [&](EditBuilder &builder) { return operations::rename(builder, oldPath, newPath); });
}

Result<void> Document::checkNewFolder(const Snapshot &snapshot, const QString &folder)
{
    return CheckedEdit::rehearse(snapshot,
                                 [&](EditBuilder &builder) { return operations::makeFolder(builder, folder); });
}

SaveRequest Document::saveRequest() const
{
    SaveRequest request{
        .snapshot = m_current, .path = path(), .openOptions = m_openOptions, .onDisk = m_saved->original()};
    if (m_current->editor()) {
        const Result<const Game *> game = findGame(m_current->editor()->traits().gameId);
        request.keepDate = game && (*game)->ordersByDate;
    }
    return request;
}

void Document::finishSave(const SavedArchive &saved)
{
    m_hasBeenSaved = true;
    m_saved = Snapshot::withoutChanges(saved.archive);
    m_savedFrom = saved.snapshot;
    const int index = m_undoStack.index();
    for (const int neighbour : {index - 1, index}) {
        if (const auto *step = dynamic_cast<const Step *>(m_undoStack.command(neighbour)))
            step->remember(m_current, index);
    }

    if (saved.snapshot == m_current) {
        m_current = m_saved;
        m_undoStack.setClean();
    } else {
        m_current = std::make_shared<Snapshot>(m_current->original(), m_current->editor(), m_current->revision(),
                                               m_current->emptyFolders(), m_savedFrom.get());
        m_undoStack.resetClean();
    }
    Q_EMIT changed();
}

void Document::revert(ArchivePtr reopened, OpenOptions options)
{
    m_openOptions = std::move(options);
    m_saved = Snapshot::withoutChanges(std::move(reopened));
    revert();
}

void Document::revert()
{
    m_savedFrom.reset();
    m_current = m_saved;
    m_undoStack.clear();
    Q_EMIT changed();
}

Result<std::vector<Error>> Document::reapply(ArchivePtr reopened)
{
    const SnapshotPtr fresh = Snapshot::withoutChanges(std::move(reopened));
    std::vector<Error> dropped;
    COFFER_LET(checked, CheckedEdit::make(*fresh, [&](EditBuilder &builder) -> Result<void> {
                   COFFER_LET(left, reapplyChanges(*m_saved, *m_current, builder));
                   dropped = std::move(left);
                   return {};
               }));
    m_saved = fresh;
    revert();
    push(Tr::tr("Unsaved changes"), std::move(checked));
    return dropped;
}

Result<void> Document::perform(const QString &text, const Operation &operation)
{
    COFFER_LET(checked, CheckedEdit::make(*m_current, operation));
    push(text, std::move(checked));
    return {};
}

void Document::push(const QString &text, CheckedEdit checked)
{
    if (!checked.edit.isEmpty())
        m_undoStack.push(new Step(*this, text, std::move(checked)));
}

void Document::setSnapshot(SnapshotPtr next)
{
    m_current = std::move(next);
    Q_EMIT changed();
}

} // namespace coffer
