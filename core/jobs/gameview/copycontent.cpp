#include "core/jobs/gameview/copycontent.h"

#include "core/archive/expansion.h"
#include "core/base/parallel.h"
#include "core/jobs/compare/samecontent.h"

namespace coffer {

namespace {

/// The layers whose copies are too much to read, and the refusal for each.
using OversizedLayers = QHash<LayerIndex, Error>;

OversizedLayers findOversizedLayers(const GameFolder &folder, std::span<const FileIndex> files)
{
    OversizedLayers oversized;
    ExpansionTally tally;
    for (const FileIndex file : files) {
        for (const FileCopy &copy : folder.copiesOf(file)) {
            if (oversized.contains(copy.layer))
                continue;
            if (const Result<void> added = tally.add(folder.sourceOf(copy)); !added)
                oversized.insert(copy.layer, added.error());
        }
    }
    return oversized;
}

/// Finds the repeats among the copies of one file.
class RepeatFinder
{
public:
    RepeatFinder(const GameFolder &folder, FileIndex file, const OversizedLayers &unread, JobContext &context)
        : m_folder(folder)
        , m_context(context)
    {
        for (const FileCopy &copy : folder.copiesOf(file)) {
            if (copy.kind == EntryRole::Kind::File && !unread.contains(copy.layer))
                m_copies.push_back(&copy);
        }
        // Comparing stops at the first difference, but each against each is too much for many.
        constexpr size_t mostInPairs = 4;
        if (m_copies.size() <= mostInPairs
            || std::ranges::any_of(m_copies, [this](auto copy) { return isRebuilt(*copy); }))
            compareInPairs();
        else
            compareByDigest();
    }

    QHash<const FileCopy *, const FileCopy *> originals;
    std::vector<Error> errors;

private:
    /// The same texture can then have other bytes.
    bool isRebuilt(const FileCopy &copy) const
    {
        const ArchivePtr &archive = m_folder.contents[copy.layer].archive;
        return archive && archive->entry(copy.item).hasRebuiltHeader;
    }

    void compareInPairs()
    {
        std::vector<const FileCopy *> distinct;
        for (const FileCopy *copy : m_copies) {
            const auto original = std::ranges::find_if(distinct, [&](const FileCopy *earlier) {
                const auto likeness = compareContent(m_folder.sourceOf(*earlier), m_folder.sourceOf(*copy), m_context);
                if (!likeness)
                    errors.push_back(likeness.error());
                return likeness && countsAsSame(*likeness);
            });
            if (original == distinct.end())
                distinct.push_back(copy);
            else
                originals.insert(copy, *original);
        }
    }

    void compareByDigest()
    {
        QHash<quint64, int> usesOfSize;
        for (const FileCopy *copy : m_copies)
            ++usesOfSize[copy->size];
        QHash<QByteArray, const FileCopy *> byDigest;
        for (const FileCopy *copy : m_copies) {
            if (usesOfSize[copy->size] == 1)
                continue;
            const Result<QByteArray> digest = contentDigest(m_folder.sourceOf(*copy), 0, m_context);
            if (!digest)
                errors.push_back(digest.error());
            else if (const FileCopy *original = byDigest.value(*digest))
                originals.insert(copy, original);
            else
                byDigest.insert(*digest, copy);
        }
    }

    const GameFolder &m_folder;
    JobContext &m_context;
    std::vector<const FileCopy *> m_copies;
};

} // namespace

Result<CopyContent> CopyContent::compare(const GameFolder &folder, std::span<const FileIndex> files,
                                         JobContext &context)
{
    CopyContent content;
    QMap<QString, Error> errors;
    const OversizedLayers unread = findOversizedLayers(folder, files);
    for (const Error &error : unread)
        errors.insert(error.message(), error);
    std::mutex mutex;
    context.startProgress(files.size());
    COFFER_TRY(parallelFor(files.size(), context, [&](size_t index) {
        const RepeatFinder found(folder, files[index], unread, context);
        context.advance(1);
        const std::scoped_lock lock(mutex);
        content.m_originals.insert(found.originals);
        for (const Error &error : found.errors)
            errors.insert(error.message(), error);
        return context.checkCancelled();
    }));
    std::ranges::transform(std::as_const(errors), std::back_inserter(content.m_findings), Finding::fault);
    return content;
}

Result<CopyContent> CopyContent::compareAll(const GameFolder &folder, JobContext &context)
{
    std::vector<FileIndex> files;
    for (FileIndex file = 0; file < folder.paths.size(); ++file) {
        if (folder.copiesOf(file).size() > 1)
            files.push_back(file);
    }
    return compare(folder, files, context);
}

bool CopyContent::differs(const Ranking &ranking) const
{
    return std::ranges::any_of(ranking, [&](const Standing &standing) {
        return standing.fate != Standing::Fate::Unused && !areSame(*standing.copy, *ranking.front().copy);
    });
}

} // namespace coffer
