#include "core/jobs/gameview/openlayers.h"

#include "core/base/parallel.h"
#include "core/formats/overlay/overlay.h"
#include "core/formats/registry.h"
#include "core/io/scratchfile.h"

namespace coffer {

namespace {

bool lacksNames(const Result<ArchivePtr> &archive)
{
    return archive && *archive && !std::ranges::all_of((*archive)->entries(), &Entry::hasName);
}

QByteArray listOfKnownNames(const std::vector<Result<ArchivePtr>> &archives, CodePage codePage)
{
    QStringList names;
    for (const Result<ArchivePtr> &opened : archives) {
        const Archive *archive = opened ? opened->get() : nullptr;
        for (EntryIndex index = 0; archive && index < archive->entries().size(); ++index) {
            if (archive->entry(index).hasName && !archive->entry(index).isSpecial)
                names << entryRole(*archive, index).plainPath;
        }
    }
    names.removeDuplicates();

    QByteArray list;
    for (const QString &name : std::as_const(names)) {
        const Result<QByteArray> bytes = codePage.encode(name);
        list += (bytes ? *bytes : name.toUtf8()) + '\n';
    }
    return list;
}

} // namespace

Result<std::vector<Result<ArchivePtr>>> openLayers(const LoadOrder &order, const OpenOptions &options,
                                                   JobContext &context)
{
    std::vector<Result<ArchivePtr>> archives(order.layers.size(), ArchivePtr());
    const auto openWhere = [&](const auto &isWanted, const OpenOptions &chosen) {
        context.startProgress(archives.size());
        return parallelFor(archives.size(), context, [&](size_t layer) -> Result<void> {
            if (isWanted(layer))
                archives[layer] = openArchive(order.layers[layer].path, chosen);
            context.advance(1);
            return {};
        });
    };
    COFFER_TRY(openWhere([&](size_t layer) { return !order.layers[layer].isLoose(); }, options));
    if (archives.size() < 2 || std::ranges::none_of(archives, lacksNames))
        return archives;

    const QByteArray names = listOfKnownNames(archives, options.codePage);
    if (names.isEmpty())
        return archives;
    ScratchFile list;
    const Result<QString> listPath = list.createWith(asBytes(names));
    // Failing that, the entries stay unnamed, of which the user is told.
    if (!listPath)
        return archives;
    OpenOptions withNames = options;
    withNames.nameLists << *listPath;
    COFFER_TRY(openWhere([&](size_t layer) { return lacksNames(archives[layer]); }, withNames));
    return archives;
}

} // namespace coffer
