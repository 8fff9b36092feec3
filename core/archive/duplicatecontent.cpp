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
    COFFER_TRY(narrowDown(candidates, draft, {.offset = glance}, context));

    for (size_t i = 1; i < candidates.size(); ++i) {
        if (candidates[i].resembles(candidates[i - 1]))
            firstCopies[candidates[i].index] = firstCopies[candidates[i - 1].index];
    }
    COFFER_TRY(parallelFor(draft.size(), context, [&](size_t index) -> Result<void> {
        if (firstCopies[index] == index)
            return {};
        COFFER_LET(same, haveSameBytes(draft[firstCopies[index]].source, draft[index].source, context));
        if (!same)
            firstCopies[index] = index;
        return {};
    }));
    return firstCopies;
}

} // namespace coffer
