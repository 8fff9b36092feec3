#include "core/jobs/compare/pairing.h"

#include "core/archive/entrypath.h"
#include "core/base/parallel.h"
#include "core/jobs/compare/samecontent.h"

#include <QSet>

#include <map>

namespace coffer {

namespace {

using FileList = std::vector<const ComparedFile *>;
/// Files with equal keys are partners. An empty key has none.
using KeyOf = std::function<QString(const ComparedFile &)>;

FileList listOf(const ComparedSide &side)
{
    FileList files(side.files.size());
    std::ranges::transform(side.files, files.begin(), [](const ComparedFile &file) { return &file; });
    return files;
}

/// Moves the files that find a partner from the two lists to `pairs`.
void takePairs(FileList &before, FileList &after, const KeyOf &keyBefore, const KeyOf &keyAfter,
               std::vector<FilePair> &pairs)
{
    QMultiHash<QString, const ComparedFile **> waiting;
    for (const ComparedFile *&file : before) {
        if (const QString key = keyBefore(*file); !key.isEmpty())
            waiting.insert(key, &file);
    }
    for (const ComparedFile *&file : after) {
        if (const ComparedFile **partner = waiting.take(keyAfter(*file)))
            pairs.push_back({std::exchange(*partner, nullptr), std::exchange(file, nullptr)});
    }
    std::erase(before, nullptr);
    std::erase(after, nullptr);
}

/// Of the unnamed files, and of all that are as large as one. A file that cannot be read gets none.
Result<QHash<const ComparedFile *, QString>> digestsForUnnamed(FileList files, JobContext &context)
{
    QSet<quint64> sizes;
    for (const ComparedFile *file : files) {
        if (!file->hasName)
            sizes.insert(file->source.size());
    }
    std::erase_if(files, [&](const ComparedFile *file) { return !sizes.contains(file->source.size()); });

    std::mutex mutex;
    QHash<const ComparedFile *, QString> digests;
    context.startProgress(files.size());
    COFFER_TRY(parallelFor(files.size(), context, [&](size_t index) -> Result<void> {
        const Result<QByteArray> digest = contentDigest(files[index]->source, 0, context);
        context.advance(1);
        const std::scoped_lock lock(mutex);
        if (digest)
            digests.insert(files[index], QString::fromLatin1(*digest));
        return context.checkCancelled();
    }));
    return digests;
}

} // namespace

Result<std::vector<FilePair>> pairFiles(const ComparedSide &before, const ComparedSide &after, JobContext &context)
{
    FileList earlier = listOf(before);
    FileList later = listOf(after);
    std::vector<FilePair> pairs;
    const auto path = [](const ComparedFile &file) { return entrypath::key(file.path); };
    const auto name = [&](const ComparedFile &file) { return file.hasName ? path(file) : QString(); };
    takePairs(earlier, later, name, name, pairs);

    FileList rest = earlier;
    rest.insert(rest.end(), later.begin(), later.end());
    COFFER_LET(digests, digestsForUnnamed(std::move(rest), context));
    const auto content = [&](const ComparedFile &file) { return digests.value(&file); };
    const auto unnamedContent = [&](const ComparedFile &file) { return file.hasName ? QString() : content(file); };
    takePairs(earlier, later, unnamedContent, content, pairs);
    takePairs(earlier, later, content, unnamedContent, pairs);
    takePairs(earlier, later, path, path, pairs);

    for (const ComparedFile *file : earlier)
        pairs.push_back({file, nullptr});
    for (const ComparedFile *file : later)
        pairs.push_back({nullptr, file});
    return pairs;
}

} // namespace coffer
