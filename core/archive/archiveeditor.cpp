#include "core/archive/archiveeditor.h"

#include "core/base/tr.h"

namespace coffer {

ArchiveEditor::ArchiveEditor(ArchivePtr archive)
    : m_archive(std::move(archive))
{
}

Compression ArchiveEditor::compressionOf(const RevisedEntry &entry) const
{
    return keepsData(entry) ? m_archive->entry(entry.origin.value()).compression : Compression::None;
}

void ArchiveEditor::setOption(RevisedEntry &entry, const QString &key, const QVariant &value) const
{
    // Going back to what the entry had leaves no option behind, so that its stored bytes are kept after all.
    entry.options.remove(key);
    const QList<EntryOption> unset = options(entry);
    const auto option = std::ranges::find(unset, key, &EntryOption::key);
    if (option == unset.end() || option->value != value)
        entry.options.insert(key, value);
}

quint64 ArchiveEditor::workOf(const Revision &revision) const
{
    quint64 work = 0;
    for (const RevisedEntry &entry : revision)
        work += keepsData(entry) ? storedRangeOf(entry).size : contentOf(entry).size();
    return work;
}

bool ArchiveEditor::keepsData(const RevisedEntry &entry)
{
    return !entry.content && !chosenCompression(entry);
}

Source ArchiveEditor::contentOf(const RevisedEntry &entry) const
{
    return entry.content ? entry.content->source : Source::fromEntry(m_archive, entry.origin.value());
}

ByteRange ArchiveEditor::storedRangeOf(const RevisedEntry &entry) const
{
    const Entry &origin = m_archive->entry(entry.origin.value());
    return {origin.offset, origin.storedSize};
}

KeptData ArchiveEditor::keptData(const Revision &revision,
                                 const std::function<bool(const RevisedEntry &)> &filter) const
{
    std::vector<ByteRange> ranges;
    ranges.reserve(revision.size());
    for (const RevisedEntry &entry : revision) {
        if (keepsData(entry) && (!filter || filter(entry)))
            ranges.push_back(storedRangeOf(entry).clampedTo(m_archive->file().size()));
    }
    return KeptData(std::move(ranges));
}

void ArchiveEditor::reportCollision(const RevisedEntry &entry, const RevisedEntry &other, Findings &findings,
                                    Finding (*describe)(const QString &, const QString &))
{
    if (entry.hasNewName())
        findings.push_back(describe(entry.path, other.path));
    else if (other.hasNewName())
        findings.push_back(describe(other.path, entry.path));
}

Result<void> ArchiveEditor::checkStoredData(const RevisedEntry &entry) const
{
    const ByteRange stored = storedRangeOf(entry);
    if (stored.size == 0 || stored.fitsIn(m_archive->file().size()))
        return {};
    const QString cause = Tr::tr("the archive is truncated and lacks this file's data; remove or replace it to save");
    return Error{ErrorCode::Truncated, cause, m_archive->file().path(), entry.path};
}

EntryOption ArchiveEditor::compressionOption(const RevisedEntry &entry, QList<Compression> offered) const
{
    RevisedEntry unset = entry;
    unset.options.clear();
    if (!offered.contains(compressionOf(unset)))
        offered << compressionOf(unset);

    EntryOption option{compressionKey.toString(), EntryOption::Kind::Choice, Tr::tr("Compression"),
                       compressionId(compressionOf(entry))};
    for (const Compression compression : std::as_const(offered))
        option.choices.append({compressionId(compression), compressionName(compression)});
    return option;
}

std::optional<Compression> ArchiveEditor::chosenCompression(const RevisedEntry &entry)
{
    if (entry.options.isEmpty())
        return std::nullopt;
    return compressionFromId(entry.options.value(compressionKey.toString()).toString());
}

} // namespace coffer
