#include "core/formats/mpq/mpqplan.h"

#include "core/archive/draftchecks.h"
#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/formats/mpq/mpqcipher.h"
#include "core/formats/mpq/mpqlocale.h"

#include <bit>
#include <map>

namespace coffer::mpq {

namespace {

constexpr quint64 largestShuntData = 16_MiB;

Result<PlannedFile> planFile(const DraftEntry &entry, const WriteOptions &options)
{
    const VariantPath split = splitVariantPath(entrypath::normalized(entry.path));
    const Result<QByteArray> name = encodePath(split.path, options.codePage);
    if (!name)
        return name.error();
    const Variant variant = split.variant.value_or(Variant{options.locale});
    if (!variant.isNeutral() && options.version >= Version::CataclysmBeta)
        return Error{ErrorCode::Unsupported, Tr::tr("this version of MPQ has no locales"), {}, entry.path};
    COFFER_TRY(checkBlockSize(entry.source.size(), entry.path));
    return PlannedFile{entry.path, *name, variant, entry.source, entry.compression};
}

void addFiles(WritePlan &plan, const Draft &draft, const WriteOptions &options, bool areMarkers)
{
    for (const DraftEntry &entry : draft) {
        const auto advise = [&](const QString &cause) {
            plan.findings.push_back(Finding::advice({ErrorCode::InvalidName, cause, {}, entry.path}));
        };
        Result<PlannedFile> file = planFile(entry, options);
        if (!file) {
            plan.findings.push_back(Finding::fault(file.error()));
        } else if (isSameName(file->name, special::userData) && !options.userData && !areMarkers) {
            plan.shuntData = entry.source;
        } else if (isSpecialName(file->name)) {
            advise(Tr::tr("left out: an archive's special files are made anew"));
        } else {
            if (file->name.contains(';'))
                advise(Tr::tr("a semicolon separates the names in a listfile, so other tools may not see this name"));
            if (entry.path.startsWith(entrypath::unnamedFolder))
                advise(Tr::tr("this name was made up on extraction, so the game will not ask for it"));
            if (isSameName(file->name, "war3map.w3i") && options.mapHeader.isEmpty())
                advise(Tr::tr("this is a map, and Warcraft III before 1.31 needs the map header of the original too"));
            file->isDeletionMarker = areMarkers;
            plan.files.push_back(std::move(*file));
        }
    }
}

/// Names that differ only in case are found by findRepeatedPaths(), and are not reported twice.
Findings findNamesakes(const std::vector<PlannedFile> &files)
{
    Findings findings;
    std::map<std::tuple<quint64, quint16, quint8>, const PlannedFile *> firstByHash;
    for (const PlannedFile &file : files) {
        const std::tuple key(nameHash(file.name), file.variant.locale, file.variant.platform);
        const PlannedFile &first = *firstByHash.emplace(key, &file).first->second;
        if (&first == &file)
            continue;
        if (file.isDeletionMarker && !first.isDeletionMarker) {
            const QString cause = Tr::tr("the file is both packed and marked as deleted; do one or the other");
            findings.push_back(Finding::fault({ErrorCode::NameCollision, cause, {}, file.path}));
        } else if (file.isDeletionMarker || entrypath::key(first.path) != entrypath::key(file.path)) {
            findings.push_back(hashCollision(file.path, first.path));
        }
    }
    return findings;
}

Result<void> checkWriteOptions(const WritePlan &plan, const WriteOptions &options)
{
    const auto refusal = [](const QString &cause) { return Error{ErrorCode::InvalidOption, cause}; };
    if (options.weakKey && options.version == Version::Cataclysm)
        return refusal(Tr::tr("this version of MPQ cannot have a weak signature"));
    if (plan.shuntData && plan.shuntData->size() > largestShuntData)
        return refusal(Tr::tr("user data may have at most %1").arg(sizeText(largestShuntData)));
    if (options.version == Version::Original
        && std::ranges::count(plan.files, Compression::Lzma, &PlannedFile::compression) > 0)
        return refusal(Tr::tr("this version of MPQ has no LZMA"));
    return {};
}

Result<quint32> chooseSlotCount(const WritePlan &plan, const WriteOptions &options)
{
    // Every search must be able to end at a free slot.
    const quint64 reserved = 1 + (options.listfile ? 1 : 0) + (options.attributes ? 1 : 0) + (options.weakKey ? 1 : 0);
    const quint64 needed = plan.files.size() + reserved;
    const quint32 most = mostSlots(options.version);
    if (needed > most) {
        const QString cause = Tr::tr("%L1 files are more than the %L2 that this version of MPQ can hold");
        return Error{ErrorCode::LimitExceeded, cause.arg(plan.files.size()).arg(most - reserved)};
    }
    return std::clamp(std::bit_ceil(quint32(needed + needed / 3)), 16U, most);
}

/// What is to be compressed can be judged only while it is written.
quint64 certainSize(const WritePlan &plan)
{
    quint64 size = (plan.slotCount + plan.files.size()) * tableEntrySize;
    for (const PlannedFile &file : plan.files)
        size += file.compression == Compression::None ? file.source.size() : 0;
    return size;
}

} // namespace

WritePlan planArchive(const Draft &draft, const WriteOptions &options)
{
    WritePlan plan{.shuntData = options.userData, .findings = findRepeatedPaths(draft)};
    addFiles(plan, draft, options, false);
    Draft markers;
    for (const QString &path : options.deletions)
        markers.push_back({entrypath::normalized(path), {}});
    addFiles(plan, markers, options, true);
    if (plan.shuntData && options.version == Version::Original)
        plan.files.push_back(specialFile(special::userData, *std::exchange(plan.shuntData, {}), Compression::None));
    append(plan.findings, findNamesakes(plan.files));

    const Result<quint32> slotCount = chooseSlotCount(plan, options);
    if (slotCount)
        plan.slotCount = *slotCount;
    else
        plan.findings.push_back(Finding::fault(slotCount.error()));
    for (const auto &check :
         {checkWriteOptions(plan, options), checkArchiveSize(certainSize(plan), sizeLimitOf(options))}) {
        if (!check)
            plan.findings.push_back(Finding::fault(check.error()));
    }
    return plan;
}

PlannedFile specialFile(QByteArrayView name, Source content, Compression compression)
{
    return {QString::fromLatin1(name), name.toByteArray(), {}, std::move(content), compression, false, true};
}

quint32 mostSlots(Version version)
{
    return version == Version::Original ? 1U << 15U : 1U << 19U;
}

quint32 encryptionFlags(Encryption encryption)
{
    if (encryption == Encryption::None)
        return 0;
    return blockflag::encrypted | (encryption == Encryption::ByNameAndPlace ? blockflag::adjustedKey : 0);
}

quint64 sizeLimitOf(const WriteOptions &options)
{
    const quint64 formatLimit = options.version == Version::Original ? 4_GiB - 1 : (quint64(1) << 48U) - 1;
    return std::min(options.sizeLimit.value_or(formatLimit), formatLimit);
}

Result<void> checkBlockSize(quint64 size, const QString &path)
{
    if (size < 4_GiB)
        return {};
    return Error{ErrorCode::LimitExceeded, Tr::tr("a file in an MPQ must be smaller than 4 GiB"), {}, path};
}

} // namespace coffer::mpq
