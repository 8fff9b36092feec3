#include "core/jobs/packing/modbuild.h"

#include "core/archive/entrypath.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/codecs/deflate.h"
#include "core/formats/registry.h"
#include "core/games/plugin.h"
#include "core/jobs/verify.h"

#include <QFileInfo>

#include <deque>

namespace coffer::packing {

namespace {

/// Each part is an open file until all are whole.
constexpr size_t mostParts = 500;

Result<quint32> checksumOf(const Source &source, JobContext &context)
{
    quint32 checksum = 0;
    const auto add = [&](ByteView piece) -> Result<void> {
        checksum = deflate::checksum(piece, checksum);
        return {};
    };
    COFFER_TRY(source.stream({}, add, context));
    return checksum;
}

/// An entry whose name the format does not keep, or whose bytes it changes on purpose, has only its own checks.
Result<void> compareWithSources(const ArchivePtr &archive, const Draft &draft, JobContext &context)
{
    QHash<QString, EntryIndex> indexByKey;
    for (EntryIndex index = 0; index < archive->entries().size(); ++index)
        indexByKey.insert(entrypath::key(archive->entry(index).path), index);

    context.startProgress(contentSize(draft));
    return parallelFor(draft.size(), context, [&](size_t item) -> Result<void> {
        const DraftEntry &wanted = draft[item];
        context.advance(wanted.source.size());
        const auto index = indexByKey.constFind(entrypath::key(wanted.path.normalized(QString::NormalizationForm_C)));
        if (index == indexByKey.constEnd() || archive->entry(*index).hasRebuiltHeader)
            return {};
        COFFER_LET(stored, checksumOf(Source::fromEntry(archive, *index), context));
        COFFER_LET(original, checksumOf(wanted.source, context));
        if (stored != original)
            return Error{ErrorCode::Damaged, Tr::tr("it differs from its source"), {}, wanted.path};
        return {};
    });
}

Result<void> readBack(const InputFile &file, const Part &part, const PackOptions &options, JobContext &context)
{
    COFFER_LET(archive, openArchive(file, {options.codePage}));
    if (archive->entries().size() < part.draft.size())
        return Error{ErrorCode::Damaged, Tr::tr("files are missing from it")};
    COFFER_LET(report, verifyArchive(archive, {}, context));
    // Nothing can be said of files that were encrypted and left unnamed on purpose.
    if (report.damagedCount > 0 || (!report.isSound() && report.uncheckedCount == 0))
        return firstFault(report.findings, {});
    return isLossy(options) ? Result<void>() : compareWithSources(archive, part.draft, context);
}

Result<void> verifyPart(OutputFile &file, const Part &part, const PackOptions &options, JobContext &context)
{
    COFFER_LET(written, file.finish());
    Result<void> sound = readBack(written, part, options, context);
    if (sound || sound.error().isCancelled())
        return sound;
    const QString cause = Tr::tr("not written, since the new archive does not read back: %1");
    return Error{ErrorCode::Damaged, cause.arg(sound.error().cause), part.path, sound.error().entry};
}

} // namespace

Result<std::vector<quint64>> buildMod(const ModPlan &plan, const ModBuildOptions &options, JobContext &context)
{
    if (const auto open = std::ranges::find_if(plan.problems, &Problem::blocks); open != plan.problems.end())
        return open->finding.detail.inFile(plan.parts.front().path);
    if (plan.parts.size() > mostParts) {
        const QString cause = Tr::tr("%L1 archives are more than the limit of %L2; split at a larger size");
        return Error{ErrorCode::LimitExceeded, cause.arg(plan.parts.size()).arg(mostParts)};
    }
    COFFER_TRY(checkDestinations(plan, options.ifExists));

    std::deque<OutputFile> files;
    std::vector<quint64> sizes;
    context.startProgress(plan.contentSize());
    for (const Part &part : plan.parts) {
        OutputFile &file = files.emplace_back(part.path);
        COFFER_TRY(file.open());
        COFFER_TRY(part.writer->fill(part.draft, file, context));
        sizes.push_back(file.size());
    }
    for (size_t index = 0; options.verifies && index < plan.parts.size(); ++index)
        COFFER_TRY(verifyPart(files[index], plan.parts[index], plan.options, context));

    for (const LoadingPlugin &plugin : plan.plugins) {
        if (plugin.state != LoadingPlugin::State::ToWrite)
            continue;
        COFFER_TRY(checkDestination(plugin.path, IfExists::Refuse));
        OutputFile &file = files.emplace_back(plugin.path);
        COFFER_TRY(file.open());
        COFFER_TRY(file.append(asBytes(emptyPlugin(*plan.game->emptyPlugin))));
    }
    COFFER_TRY(context.checkCancelled());
    for (OutputFile &file : files)
        COFFER_TRY(file.commit());
    return sizes;
}

Draft releaseFiles(const ModPlan &plan)
{
    Draft files;
    const auto add = [&](const QFileInfo &file) {
        files.push_back({file.fileName(), Source::fromFile(file.absoluteFilePath(), file.size())});
    };
    for (const Part &part : plan.parts)
        add(QFileInfo(part.path));
    for (const LoadingPlugin &plugin : plan.plugins) {
        if (plugin.state != LoadingPlugin::State::Wanted && !plugin.path.isEmpty())
            add(QFileInfo(plugin.path));
    }
    // A source may hold the mod's old archive, which the new one replaces.
    const Draft built = files;
    std::ranges::copy_if(plan.loose, std::back_inserter(files), [&](const DraftEntry &loose) {
        return std::ranges::none_of(
            built, [&](const DraftEntry &file) { return file.path.compare(loose.path, Qt::CaseInsensitive) == 0; });
    });
    return files;
}

} // namespace coffer::packing
