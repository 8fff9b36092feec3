#include "core/archive/duplicatecontent.h"

#include "core/base/parallel.h"
#include "core/codecs/deflate.h"

namespace coffer {

namespace {

struct Candidate {
    quint64 size;
    Compression compression;
    quint32 checksum;
    size_t index;

    auto operator<=>(const Candidate &) const = default;

    bool resembles(const Candidate &other) const
    {
        return size == other.size && compression == other.compression && checksum == other.checksum;
    }
};

/// Sorts the candidates into runs that resemble each other, and drops those that stand alone.
void keepLookAlikes(std::vector<Candidate> &candidates)
{
    std::ranges::sort(candidates);
    std::vector<Candidate> kept;
    for (size_t i = 0; i < candidates.size(); ++i) {
        const bool likePrevious = i > 0 && candidates[i].resembles(candidates[i - 1]);
        const bool likeNext = i + 1 < candidates.size() && candidates[i].resembles(candidates[i + 1]);
        if (likePrevious || likeNext)
            kept.push_back(candidates[i]);
    }
    candidates = std::move(kept);
}

/// Adds `range` of each candidate's content to its checksum.
Result<void> narrowDown(std::vector<Candidate> &candidates, const Draft &draft, ByteRange range, JobContext &context)
{
    COFFER_TRY(parallelFor(candidates.size(), context, [&](size_t i) -> Result<void> {
        Candidate &candidate = candidates[i];
        if (range.offset >= candidate.size)
            return {};
        const auto add = [&](ByteView piece) -> Result<void> {
            candidate.checksum = deflate::checksum(piece, candidate.checksum);
            return {};
        };
        return draft[candidate.index].source.stream(range, add, context);
    }));
    keepLookAlikes(candidates);
    return {};
}

Result<bool> haveSameBytes(const Source &first, const Source &second, JobContext &context)
{
    constexpr quint64 step = 4_MiB;
    for (quint64 offset = 0; offset < first.size(); offset += step) {
        COFFER_TRY(context.checkCancelled());
        COFFER_LET(left, first.read({offset, step}, context));
        COFFER_LET(right, second.read({offset, step}, context));
        if (left != right)
            return false;
    }
    return true;
}

/// Compares each candidate with the first of its run, and keeps those that turn out to differ from it.
Result<void> matchWithFirsts(std::vector<Candidate> &candidates, const Draft &draft, std::vector<size_t> &firstCopies,
                             JobContext &context)
{
    std::vector<size_t> firsts(candidates.size());
    for (size_t i = 0; i < candidates.size(); ++i)
        firsts[i] = i > 0 && candidates[i].resembles(candidates[i - 1]) ? firsts[i - 1] : candidates[i].index;

    COFFER_TRY(parallelFor(candidates.size(), context, [&](size_t i) -> Result<void> {
        const size_t index = candidates[i].index;
        if (firsts[i] == index)
            return {};
        COFFER_LET(same, haveSameBytes(draft[firsts[i]].source, draft[index].source, context));
        firstCopies[index] = same ? firsts[i] : index;
        return {};
    }));

    std::vector<Candidate> differing;
    for (size_t i = 0; i < candidates.size(); ++i) {
        if (firstCopies[candidates[i].index] != firsts[i])
            differing.push_back(candidates[i]);
    }
    candidates = std::move(differing);
    keepLookAlikes(candidates);
    return {};
}

} // namespace

Result<std::vector<size_t>> findFirstCopies(const Draft &draft, JobContext &context)
{
    std::vector<size_t> firstCopies(draft.size());
    std::vector<Candidate> candidates;
    for (size_t index = 0; index < draft.size(); ++index) {
        firstCopies[index] = index;
        if (draft[index].source.size() > 0)
            candidates.push_back({draft[index].source.size(), draft[index].compression, 0, index});
    }

    // Textures often share a size, so a look at their start saves reading most of them twice.
    constexpr quint64 glance = 8_KiB;
    keepLookAlikes(candidates);
    COFFER_TRY(narrowDown(candidates, draft, {.size = glance}, context));
    // Files that start alike are mostly copies, so only the rest is worth a checksum of the whole.
    COFFER_TRY(matchWithFirsts(candidates, draft, firstCopies, context));
    COFFER_TRY(narrowDown(candidates, draft, {.offset = glance}, context));
    COFFER_TRY(matchWithFirsts(candidates, draft, firstCopies, context));
    return firstCopies;
}

} // namespace coffer
