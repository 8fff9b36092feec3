#include "tests/fuzz/targets/archiveuse.h"

#include "core/archive/archiveeditor.h"
#include "tests/fuzz/targets/target.h"
#include "tests/support/fixtures.h"

using namespace Qt::StringLiterals;

namespace coffer::fuzz {

namespace {

constexpr size_t mostUsedEntries = 12;

Result<void> useEntry(const Archive &archive, EntryIndex index, JobContext &context)
{
    const Entry &entry = archive.entry(index);
    expect(archive.find(entry.path) == index, "an entry is found by its path");
    archive.entryDetails(index);

    const ByteRange start{0, 256_KiB};
    const ByteRange middle = ByteRange{entry.size / 2, 700}.clampedTo(start.size);
    QByteArray content;
    QByteArray part;
    const Result<void> partOutcome = archive.read(index, middle, appendTo(part), context);
    COFFER_TRY(archive.read(index, start, appendTo(content), context));
    expect(std::cmp_equal(content.size(), std::min(entry.size, start.size)), "an entry has the size that is listed");
    expect(!partOutcome || part == content.mid(middle.offset, middle.size), "a part is the same as in the whole");
    return archive.readAndCheck(index, boundedSink(), context);
}

void startEditing(const Archive &archive)
{
    const std::shared_ptr<const ArchiveEditor> editor = archive.makeEditor();
    if (!editor || !editor->checkEditable())
        return;
    Revision revision;
    for (EntryIndex index = 0; index < std::min(archive.entries().size(), mostUsedEntries); ++index) {
        revision.push_back({archive.entry(index).path, index});
        editor->options(revision.back());
    }
    editor->traits();
    editor->sideEffects();
    editor->check(revision);
    editor->peculiarities(revision);
}

} // namespace

Result<void> useArchive(const ArchivePtr &archive)
{
    JobContext context(1);
    archive->details();
    archive->checkLookup();
    archive->checkDirectory(context);
    Result<void> outcome = outcomeOf(archive->checkSignature({}, context));
    for (EntryIndex index = 0; index < std::min(archive->entries().size(), mostUsedEntries); ++index) {
        const Result<void> used = useEntry(*archive, index, context);
        if (outcome)
            outcome = used;
    }
    startEditing(*archive);
    return outcome;
}

Draft seedDraft(Compression compression)
{
    return testing::draftOf({{u"meshes/a.nif"_s, testing::prose(700)},
                             {u"meshes/b.nif"_s, testing::noise(20)},
                             {u"sound/fx/c.txt"_s, testing::noise(20)},
                             {u"sound/fx/empty.txt"_s, {}}},
                            compression);
}

} // namespace coffer::fuzz
