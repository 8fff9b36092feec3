#include "core/jobs/compare/editscript.h"

#include <QHash>

#include <span>

namespace coffer {

namespace {

using LineIds = std::vector<int>;
using LineSpan = std::span<const int>;

/// After this many edits the search settles for the path that has come furthest, and starts again from its end.
constexpr int mostEditsAtOnce = 1024;

/// Equal lines get equal numbers.
LineIds identify(const QList<QStringView> &lines, QHash<QStringView, int> &ids)
{
    LineIds numbers;
    for (const QStringView line : lines) {
        if (!ids.contains(line))
            ids.insert(line, static_cast<int>(ids.size()));
        numbers.push_back(ids.value(line));
    }
    return numbers;
}

/// The lines of one side that the other has too. The rest cannot be kept, and would only slow the search down.
struct SharedLines {
    LineIds ids;
    std::vector<size_t> positions;

    SharedLines(const LineIds &own, const LineIds &other, size_t idCount)
    {
        std::vector<bool> isInOther(idCount);
        for (const int id : other)
            isInOther[id] = true;
        for (size_t position = 0; position < own.size(); ++position) {
            if (isInOther[own[position]]) {
                ids.push_back(own[position]);
                positions.push_back(position);
            }
        }
    }
};

/// Myers's greedy search. A path with some edits, of which some are removals, ends after `reach[edits][removals]` old
/// lines at most.
class PathSearch
{
public:
    PathSearch(LineSpan before, LineSpan after)
        : m_before(before)
        , m_after(after)
    {
    }

    /// The last edit comes first.
    std::vector<LineEdit> findReversed()
    {
        for (int edits = 0;; ++edits) {
            m_reach.emplace_back(edits + 1, unreachable);
            int best = 0;
            for (int removals = 0; removals <= edits; ++removals) {
                extend(edits, removals);
                best = linesPassed(edits, removals) > linesPassed(edits, best) ? removals : best;
            }
            if (edits == mostEditsAtOnce || linesPassed(edits, best) == std::ssize(m_before) + std::ssize(m_after))
                return traceBack(edits, best);
        }
    }

private:
    static constexpr int unreachable = -1;

    /// The old line at which the path stands after its last edit, and that edit.
    std::pair<int, LineEdit> lastStep(int edits, int removals) const
    {
        if (edits == 0)
            return {0, LineEdit::Keep};
        const int left = removals > 0 ? m_reach[edits - 1][removals - 1] : unreachable;
        const int above = removals < edits ? m_reach[edits - 1][removals] : unreachable;
        const int byRemoving = left != unreachable && left < std::ssize(m_before) ? left + 1 : unreachable;
        const int byAdding = above + edits - 2 * removals <= std::ssize(m_after) ? above : unreachable;
        return byRemoving > byAdding ? std::pair(byRemoving, LineEdit::Remove) : std::pair(byAdding, LineEdit::Add);
    }

    void extend(int edits, int removals)
    {
        const int start = lastStep(edits, removals).first;
        if (start == unreachable)
            return;
        const LineSpan rest = m_before.subspan(start);
        const auto kept = std::ranges::mismatch(rest, m_after.subspan(start + edits - 2 * removals)).in1 - rest.begin();
        m_reach[edits][removals] = start + static_cast<int>(kept);
    }

    /// On both sides together.
    int linesPassed(int edits, int removals) const
    {
        const int reach = m_reach[edits][removals];
        return reach == unreachable ? unreachable : 2 * reach + edits - 2 * removals;
    }

    std::vector<LineEdit> traceBack(int edits, int removals) const
    {
        std::vector<LineEdit> path;
        for (; edits >= 0; --edits) {
            const auto [start, edit] = lastStep(edits, removals);
            path.insert(path.end(), m_reach[edits][removals] - start, LineEdit::Keep);
            if (edits > 0)
                path.push_back(edit);
            removals -= edit == LineEdit::Remove ? 1 : 0;
        }
        return path;
    }

    LineSpan m_before;
    LineSpan m_after;
    std::vector<std::vector<int>> m_reach;
};

Result<std::vector<LineEdit>> findEdits(LineSpan before, LineSpan after, const JobContext &context)
{
    std::vector<LineEdit> edits;
    while (!before.empty() || !after.empty()) {
        COFFER_TRY(context.checkCancelled());
        const std::vector<LineEdit> path = PathSearch(before, after).findReversed();
        edits.insert(edits.end(), path.rbegin(), path.rend());
        before = before.subspan(path.size() - std::ranges::count(path, LineEdit::Add));
        after = after.subspan(path.size() - std::ranges::count(path, LineEdit::Remove));
    }
    return edits;
}

} // namespace

Result<std::vector<LineEdit>> editScript(const QList<QStringView> &before, const QList<QStringView> &after,
                                         const JobContext &context)
{
    QHash<QStringView, int> ids;
    const LineIds oldIds = identify(before, ids);
    const LineIds newIds = identify(after, ids);
    const SharedLines oldShared(oldIds, newIds, ids.size());
    const SharedLines newShared(newIds, oldIds, ids.size());
    COFFER_LET(edits, findEdits(oldShared.ids, newShared.ids, context));

    std::vector<LineEdit> script;
    size_t oldDone = 0;
    size_t newDone = 0;
    const auto replaceUpTo = [&](size_t oldEnd, size_t newEnd) {
        script.insert(script.end(), oldEnd - std::exchange(oldDone, oldEnd + 1), LineEdit::Remove);
        script.insert(script.end(), newEnd - std::exchange(newDone, newEnd + 1), LineEdit::Add);
    };
    size_t oldIndex = 0;
    size_t newIndex = 0;
    for (const LineEdit edit : edits) {
        if (edit == LineEdit::Keep) {
            replaceUpTo(oldShared.positions[oldIndex], newShared.positions[newIndex]);
            script.push_back(LineEdit::Keep);
        }
        oldIndex += edit == LineEdit::Add ? 0 : 1;
        newIndex += edit == LineEdit::Remove ? 0 : 1;
    }
    replaceUpTo(oldIds.size(), newIds.size());
    return script;
}

} // namespace coffer
