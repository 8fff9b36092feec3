#include "core/editing/snapshot.h"

#include "core/archive/archiveeditor.h"
#include "core/base/tr.h"

#include <QDir>

namespace coffer {

namespace {

Changes changesOf(const RevisedEntry &entry)
{
    if (!entry.origin)
        return Change::Added;
    return Changes()
        .setFlag(Change::Replaced, entry.content != nullptr)
        .setFlag(Change::Renamed, entry.isRenamed)
        .setFlag(Change::OptionsChanged, !entry.options.isEmpty() || entry.isRepositioned);
}

} // namespace

Snapshot::Snapshot(ArchivePtr original, std::shared_ptr<const ArchiveEditor> editor, Revision revision,
                   QStringList emptyFolders, const Snapshot *onDisk)
    : Archive(original->file())
    , m_original(std::move(original))
    , m_editor(std::move(editor))
    , m_revision(std::move(revision))
    , m_emptyFolders(std::move(emptyFolders))
{
    std::vector<Entry> listed;
    listed.reserve(m_revision.size());
    m_changes.reserve(m_revision.size());
    for (const RevisedEntry &revised : m_revision) {
        listed.push_back(describe(revised));
        m_changes.push_back(changesOf(revised));
    }
    adoptEntries(std::move(listed));
    for (const Finding &finding : m_original->findings())
        addFinding(finding);
    if (onDisk)
        markAgainst(*onDisk);
}

Snapshot::Snapshot(ArchivePtr original)
    : Archive(original->file())
    , m_original(std::move(original))
    , m_editor(m_original->makeEditor())
    , m_isUnchanged(true)
{
    shareEntries(*m_original);
    for (const Finding &finding : m_original->findings())
        addFinding(finding);
}

SnapshotPtr Snapshot::withoutChanges(ArchivePtr archive)
{
    return std::make_shared<Snapshot>(std::move(archive));
}

const Revision &Snapshot::revision() const
{
    if (m_isUnchanged) {
        std::call_once(m_revisionMade, [this] {
            m_revision.reserve(entries().size());
            for (EntryIndex index = 0; index < entries().size(); ++index)
                m_revision.push_back(revisedEntry(index));
        });
    }
    return m_revision;
}

RevisedEntry Snapshot::revisedEntry(EntryIndex index) const
{
    return m_isUnchanged ? RevisedEntry{entry(index).path, index} : m_revision.at(index);
}

Result<void> Snapshot::checkEditable() const
{
    if (file().nestingDepth() > 0) {
        const QString cause = Tr::tr("it lies inside another archive; extract it to change it, and add it back");
        return Error{ErrorCode::Unsupported, cause, file().path()};
    }
    const Result<void> editable = m_editor
        ? m_editor->checkEditable()
        : Error{ErrorCode::Unsupported, Tr::tr("Coffer does not write archives of this format")};
    return editable ? editable : editable.error().inFile(file().path());
}

QList<EntryOption> Snapshot::options(EntryIndex index) const
{
    if (!m_editor || entry(index).isSpecial)
        return {};
    QList<EntryOption> offered = m_editor->options(revisedEntry(index));
    if (m_editor->traits().keepsOrder) {
        offered.append({.key = positionKey.toString(),
                        .kind = EntryOption::Kind::Number,
                        .label = Tr::tr("Position"),
                        .value = qint64(index),
                        .maximum = std::ssize(entries()) - 1,
                        .isPerEntry = true});
    }
    return offered;
}

Source Snapshot::source(EntryIndex index) const
{
    const RevisedEntry revised = revisedEntry(index);
    return revised.content ? revised.content->source : Source::fromEntry(m_original, revised.origin.value());
}

EntryRole Snapshot::roleOf(EntryIndex index) const
{
    const RevisedEntry revised = revisedEntry(index);
    const QString &path = entry(index).path;
    if (revised.content)
        return {path};
    EntryRole role = entryRole(*m_original, revised.origin.value());
    if (path != m_original->entry(*revised.origin).path)
        role.plainPath = path;
    return role;
}

Result<void> Snapshot::readAndCheck(EntryIndex index, const ByteSink &sink, JobContext &context) const
{
    const RevisedEntry revised = revisedEntry(index);
    return revised.content ? read(index, {}, sink, context)
                           : m_original->readAndCheck(revised.origin.value(), sink, context);
}

Result<SignatureVerdict> Snapshot::checkSignature(const SignatureOptions &options, JobContext &context) const
{
    return m_original->checkSignature(options, context);
}

Result<void> Snapshot::readContent(EntryIndex index, ByteRange range, const ByteSink &sink, JobContext &context) const
{
    return source(index).stream(range, sink, context);
}

Properties Snapshot::formatDetails() const
{
    return m_original->formatDetails();
}

Properties Snapshot::formatEntryDetails(EntryIndex index) const
{
    const RevisedEntry revised = revisedEntry(index);
    if (!changesOf(revised))
        return m_original->formatEntryDetails(revised.origin.value());

    Properties rows;
    if (revised.isRenamed)
        rows.append({u"old_path"_s, Tr::tr("Renamed from"), m_original->entry(revised.origin.value()).path});
    if (const QString path = source(index).filePath(); !path.isEmpty())
        rows.append({u"source"_s, Tr::tr("Will be read from"), QDir::toNativeSeparators(path)});
    return rows;
}

Entry Snapshot::describe(const RevisedEntry &revised) const
{
    Entry described = revised.origin ? m_original->entry(*revised.origin) : Entry();
    described.path = revised.path;
    described.hasName = described.hasName || revised.isRenamed;
    if (revised.content) {
        described.size = described.storedSize = revised.content->source.size();
        described.offset = 0;
        described.hint = m_editor->traits().holdsRawSound ? ContentHint::RawSound : ContentHint::None;
    }
    if (revised.content || !revised.options.isEmpty())
        described.compression = m_editor->compressionOf(revised);
    return described;
}

/// Undoing past a save leads to revisions of an older file, whose own marks would not say what is unsaved.
void Snapshot::markAgainst(const Snapshot &onDisk)
{
    if (onDisk.m_original != m_original)
        return;
    std::vector<const RevisedEntry *> byOrigin(m_original->entries().size());
    QHash<QString, const RevisedEntry *> addedByPath;
    QHash<const NewContent *, const RevisedEntry *> addedByContent;
    for (const RevisedEntry &saved : onDisk.revision()) {
        if (saved.origin) {
            byOrigin[*saved.origin] = &saved;
        } else {
            addedByPath.insert(saved.path, &saved);
            addedByContent.insert(saved.content.get(), &saved);
        }
    }

    for (size_t index = 0; index < m_revision.size(); ++index) {
        const RevisedEntry &now = m_revision[index];
        const RevisedEntry *saved =
            now.origin ? byOrigin[*now.origin] : addedByContent.value(now.content.get(), addedByPath.value(now.path));
        if (!saved) {
            m_changes[index] = Change::Added;
            continue;
        }
        m_changes[index] = Changes()
                               .setFlag(Change::Replaced, now.content != saved->content)
                               .setFlag(Change::Renamed, now.path != saved->path)
                               .setFlag(Change::OptionsChanged,
                                        now.options != saved->options || now.isRepositioned != saved->isRepositioned);
    }
}

} // namespace coffer
