#include "core/jobs/search/whereabouts.h"

#include "core/base/tr.h"
#include "core/base/wording.h"

#include <QDir>

namespace coffer {

Properties whereabouts(const Source &source)
{
    const Source::EntryOrigin *origin = source.entryOrigin();
    if (!origin) {
        return {{u"file"_s, Tr::tr("Loose file"), QDir::toNativeSeparators(source.filePath())},
                {u"size"_s, Tr::tr("Size"), exactSizeText(source.size())}};
    }
    Properties details = origin->archive->entryDetails(origin->index);
    details.insert(details.begin(),
                   {u"archive"_s, Tr::tr("Archive"), QDir::toNativeSeparators(origin->archive->file().path())});
    return details;
}

} // namespace coffer
