#include "core/jobs/extract.h"

#include "core/archive/entrypath.h"
#include "core/archive/expansion.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/formats/registry.h"
#include "core/io/freespace.h"
#include "core/io/outputfile.h"
#include "core/io/outputfolder.h"
#include "core/io/placefinder.h"
#include "core/io/safename.h"

#include <QFileInfo>
#include <QSet>

#include <map>
#include <numeric>

namespace coffer {

namespace {

using Target = ExtractPlan::Target;

/// Sets the target's conversion, and returns the path that goes with it.
QString chooseConversion(Target &target, Convert convert, JobContext &context)
{
    const QString &path = target.item.path;
    const bool isRawSound = target.item.source.hint() == ContentHint::RawSound;
    if (convert == Convert::Nothing || (convert == Convert::RawSound && !isRawSound))
        return path;
    // What cannot be read is reported when it is extracted.
    const Result<ContentFormat> format =
        target.item.format ? *target.item.format : detectFormat(target.item.source, context);
    if (!format)
        return path;

    target.conversion =
        findConversion(target.item.source, *format, context, [](const QString &file) { return openArchive(file); });
    if (!target.conversion)
        return isRawSound ? entrypath::withExtension(path, usualExtension(*format)) : path;
    return target.conversion->convertedPath(path);
}

/// A target that fails to name them fails to be written as well, and says why then.
std::vector<Companion> companionsOf(const Target &target, JobContext &context)
{
    if (!target.conversion || !target.conversion->companions)
        return {};
    Result<std::vector<Companion>> companions = target.conversion->companions(target.item.source, context);
    return companions ? std::move(*companions) : std::vector<Companion>();
}

void addTarget(ExtractPlan &plan, Target target, const QString &path, PlaceFinder &finder)
{
    const Result<PlaceFinder::Place> place = finder.claim(path);
    if (!place) {
        plan.failures.push_back(place.error().inEntry(target.item.path));
        return;
    }
    if (place->isTaken) {
        const QString file = plan.folder + u'/' + place->path;
        const Source::EntryOrigin *origin = target.item.source.entryOrigin();
        if (origin && QFileInfo(file) == QFileInfo(origin->archive->file().path())) {
            plan.failures.push_back(
                {ErrorCode::Io, Tr::tr("this would replace the archive itself"), file, target.item.path});
            return;
        }
        plan.conflicts.push_back({plan.targets.size()});
    }
    if (place->wasRenamed) {
        const QString cause = Tr::tr("the name is unsafe or taken, so it becomes \"%1\"").arg(place->path);
        plan.notices.push_back({ErrorCode::InvalidName, cause, {}, target.item.path});
    }
    target.place = place->path;
    plan.targets.push_back(std::move(target));
}

/// Gives each companion a target of its own, beside the file that refers to it. One that is shared is written once.
Result<void> addCompanions(ExtractPlan &plan, PlaceFinder &finder, JobContext &context)
{
    std::vector<std::vector<Companion>> companions(plan.targets.size());
    COFFER_TRY(parallelFor(companions.size(), context, [&](size_t index) -> Result<void> {
        companions[index] = companionsOf(plan.targets[index], context);
        return {};
    }));
    QSet<QString> added;
    for (size_t index = 0; index < companions.size(); ++index) {
        for (const Companion &companion : companions[index]) {
            const QString &owner = plan.targets[index].place;
            const QString path = companion.isNamesake
                ? entrypath::withExtension(owner, companion.path)
                : owner.chopped(entrypath::fileName(owner).size()) + companion.path;
            if (!companion.isNamesake && added.contains(path))
                continue;
            added.insert(path);
            const auto write = [writeTo = companion.write](const Source &, const ByteSink &sink, JobContext &job) {
                return writeTo(sink, job);
            };
            addTarget(plan, {{path, {}}, Conversion{{}, write}}, path, finder);
        }
    }
    return {};
}

Result<void> streamTarget(const Target &target, const ByteSink &sink, JobContext &context)
{
    const Source &source = target.item.source;
    const quint64 size = readableSize(source);
    quint64 counted = 0;
    const auto count = [&](ByteView piece) {
        const quint64 step = std::min<quint64>(piece.size(), size - counted);
        counted += step;
        context.advance(step);
        return sink(piece);
    };
    const Result<void> outcome =
        target.conversion ? target.conversion->write(source, count, context) : source.stream({}, count, context);
    context.advance(size - counted);
    return outcome ? Result<void>() : outcome.error().inEntry(target.item.path);
}

struct Write {
    const Target *target;
    QString place;
};

/// Turns the resolved plan into the files to write, and reports on the others.
std::vector<Write> applyResolutions(const ExtractPlan &plan, ExtractReport &report)
{
    std::vector<Write> writes;
    writes.reserve(plan.targets.size());
    for (const Target &target : plan.targets)
        writes.push_back({&target, target.place});

    for (const ExtractPlan::Conflict &conflict : plan.conflicts) {
        Write &write = writes[conflict.target];
        const QString file = plan.folder + u'/' + write.place;
        if (conflict.resolution == Resolution::Skip) {
            report.skipped.push_back({ErrorCode::AlreadyExists, Tr::tr("skipped: the file exists already"), file});
            write.target = nullptr;
        } else if (conflict.resolution == Resolution::KeepBoth) {
            const QString cause = Tr::tr("kept; the new file is \"%1\"").arg(entrypath::fileName(conflict.vacantPlace));
            report.notices.push_back({ErrorCode::AlreadyExists, cause, file});
            write.place = conflict.vacantPlace;
        }
    }
    std::erase_if(writes, [](const Write &write) { return !write.target; });
    return writes;
}

/// Where each run of writes starts, and then where the last one ends. A thread takes a whole run, since two that write
/// into one folder wait for each other in the kernel.
std::vector<size_t> splitIntoRuns(std::span<const Write> writes)
{
    constexpr size_t mostFiles = 64;
    constexpr quint64 mostBytes = 4_MiB;
    std::vector<size_t> starts;
    quint64 bytes = 0;
    for (size_t index = 0; index < writes.size(); ++index) {
        const Target &target = *writes[index].target;
        bytes += readableSize(target.item.source);
        // Converting takes far longer than writing.
        if (index == 0 || target.conversion || bytes > mostBytes || index - starts.back() == mostFiles) {
            starts.push_back(index);
            bytes = readableSize(target.item.source);
        }
    }
    starts.push_back(writes.size());
    return starts;
}

} // namespace

std::vector<ExtractItem> extractItems(const ArchivePtr &archive, std::span<const EntryIndex> entries)
{
    std::vector<ExtractItem> items;
    items.reserve(entries.size());
    for (const EntryIndex index : entries)
        items.push_back({archive->entry(index).path, Source::fromEntry(archive, index)});
    return items;
}

void ExtractPlan::resolveAll(Resolution resolution)
{
    for (Conflict &conflict : conflicts)
        conflict.resolution = resolution;
}

Findings ExtractReport::findings() const
{
    Findings all;
    std::ranges::transform(failures, std::back_inserter(all), Finding::fault);
    std::ranges::transform(notices, std::back_inserter(all), Finding::advice);
    std::ranges::transform(skipped, std::back_inserter(all), Finding::advice);
    return all;
}

Result<ExtractPlan> planExtraction(std::vector<ExtractItem> items, const ExtractOptions &options, JobContext &context)
{
    ExpansionTally tally;
    for (const ExtractItem &item : items)
        COFFER_TRY(tally.add(item.source));

    ExtractPlan plan{options.folder};
    plan.targets.reserve(items.size());
    std::vector<Target> targets(items.size());
    std::vector<QString> paths(items.size());
    context.startProgress(items.size());
    const auto choose = [&](size_t index) {
        targets[index].item = std::move(items[index]);
        paths[index] = chooseConversion(targets[index], options.convert, context);
        context.advance(1);
        return context.checkCancelled();
    };
    JobContext oneThread(1);
    COFFER_TRY(parallelFor(items.size(), options.convert == Convert::Nothing ? oneThread : context, choose));

    // The renamed come afterwards, so that "a.dds" as PNG does not take the name of a real "a.png".
    std::vector<size_t> order(targets.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_partition(order, [&](size_t index) { return paths[index] == targets[index].item.path; });
    PlaceFinder finder(options.folder);
    for (const size_t index : order) {
        COFFER_TRY(context.checkCancelled());
        const QString &path = paths[index];
        addTarget(plan, std::move(targets[index]), options.flat ? entrypath::fileName(path).toString() : path, finder);
    }
    if (options.convert == Convert::Everything)
        COFFER_TRY(addCompanions(plan, finder, context));

    // Last, so that these never take the name of another item.
    for (ExtractPlan::Conflict &conflict : plan.conflicts) {
        COFFER_LET(vacant, finder.claimVacant(plan.targets[conflict.target].place));
        conflict.vacantPlace = vacant.path;
    }
    return plan;
}

Result<ExtractReport> extract(const ExtractPlan &plan, JobContext &context)
{
    ExtractReport report{.failures = plan.failures, .notices = plan.notices};
    std::vector<Write> writes = applyResolutions(plan, report);
    const quint64 total =
        std::transform_reduce(writes.begin(), writes.end(), quint64(0), std::plus(),
                              [](const Write &write) { return readableSize(write.target->item.source); });
    OutputFolder folder(plan.folder);
    COFFER_TRY(folder.create());
    COFFER_TRY(checkFreeSpace(plan.folder, total));

    // A large file that came last would leave the other cores idle.
    std::ranges::stable_partition(writes, [](const Write &write) { return write.target->item.source.size() > 8_MiB; });
    context.startProgress(total);
    std::mutex mutex;
    std::map<size_t, Error> failures;
    const auto writeOne = [&](size_t index) -> Result<void> {
        COFFER_TRY(context.checkCancelled());
        const Target &target = *writes[index].target;
        const Result<void> outcome = folder.write(
            writes[index].place, [&](const ByteSink &sink) { return streamTarget(target, sink, context); });
        const std::scoped_lock lock(mutex);
        if (outcome) {
            ++report.fileCount;
            report.contentSize += target.item.source.size();
        } else if (outcome.error().isCancelled()) {
            return outcome.error();
        } else {
            failures.emplace(index, outcome.error().inEntry(target.item.path));
        }
        return {};
    };
    const std::vector<size_t> runs = splitIntoRuns(writes);
    report.wasCancelled = !parallelFor(runs.size() - 1, context, [&](size_t run) -> Result<void> {
        for (size_t index = runs[run]; index < runs[run + 1]; ++index)
            COFFER_TRY(writeOne(index));
        return {};
    });

    for (const auto &[index, failure] : failures)
        report.failures.push_back(failure);
    std::ranges::move(context.takeNotices(), std::back_inserter(report.notices));
    return report;
}

Result<void> streamItem(const ExtractItem &item, Convert convert, const ByteSink &sink, JobContext &context)
{
    Target target{item};
    chooseConversion(target, convert, context);
    if (const size_t count = companionsOf(target, context).size(); count > 0) {
        const QString cause = Tr::tr("extracting it with conversion also gives %n file(s) that belong to it", nullptr,
                                     static_cast<int>(count));
        context.addNotice({ErrorCode::Unsupported, cause, {}, item.path});
    }
    context.startProgress(item.source.size());
    return streamTarget(target, sink, context);
}

QString convertedName(const ExtractItem &item, JobContext &context)
{
    Target target{item};
    return safeFileName(entrypath::fileName(chooseConversion(target, Convert::Everything, context)));
}

Result<void> exportItem(const ExtractItem &item, const QString &path, JobContext &context)
{
    OutputFile file(path);
    COFFER_TRY(file.open());
    COFFER_TRY(streamItem(item, Convert::Everything, file.sink(), context));
    return file.commit();
}

} // namespace coffer
