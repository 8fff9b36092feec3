#include "core/jobs/select.h"

#include "core/archive/pathfilter.h"
#include "core/base/tr.h"

namespace coffer {

GlobSelection selectByGlobs(const Archive &archive, const QStringList &globs)
{
    GlobSelection selection;
    std::vector<bool> selected(archive.entries().size(), globs.isEmpty());
    for (const QString &glob : globs) {
        const PathFilter filter = PathFilter::glob(glob);
        bool matchesAny = false;
        for (EntryIndex index = 0; index < selected.size(); ++index) {
            if (filter.matches(archive.entry(index).path)) {
                selected[index] = true;
                matchesAny = true;
            }
        }
        if (!matchesAny)
            selection.unmatched.push_back(
                {ErrorCode::NotFound, Tr::tr("no entry matches"), archive.file().path(), glob});
    }
    for (EntryIndex index = 0; index < selected.size(); ++index) {
        if (selected[index])
            selection.entries.push_back(index);
    }
    return selection;
}

} // namespace coffer
