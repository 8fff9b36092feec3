#include "core/editing/edit.h"

namespace coffer {

Revision exchangeSides(const Revision &revision, const Edit::Side &from, const Edit::Side &to)
{
    Revision result;
    result.reserve(revision.size() - from.entries.size() + to.entries.size());
    auto leaving = from.entries.begin();
    auto arriving = to.entries.begin();
    const auto admitArrivals = [&] {
        for (; arriving != to.entries.end() && arriving->position == result.size(); ++arriving)
            result.push_back(arriving->entry);
    };

    for (size_t position = 0; position < revision.size(); ++position) {
        admitArrivals();
        if (leaving != from.entries.end() && leaving->position == position)
            ++leaving;
        else
            result.push_back(revision[position]);
    }
    admitArrivals();
    return result;
}

} // namespace coffer
