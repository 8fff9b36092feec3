#include "core/jobs/compare/compare.h"

#include "core/archive/entrypath.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/jobs/compare/pairing.h"
#include "core/jobs/compare/samecontent.h"

#include <array>

namespace coffer {

namespace {

using Kind = Difference::Kind;

constexpr std::array differenceIds{"added", "removed", "changed", "unreadable"};
constexpr std::array differenceNames{QT_TRANSLATE_NOOP("Coffer", "Added"), QT_TRANSLATE_NOOP("Coffer", "Removed"),
                                     QT_TRANSLATE_NOOP("Coffer", "Changed"), QT_TRANSLATE_NOOP("Coffer", "Unreadable")};

bool hasContent(const ComparedFile *file)
{
    return file && !file->isDeletionMarker;
}

Result<Likeness> likenessOf(const FilePair &pair, JobContext &context)
{
    for (const ComparedFile *file : {pair.before, pair.after}) {
        if (file && file->failure)
            return *file->failure;
    }
    if (hasContent(pair.before) && hasContent(pair.after))
        return compareContent(pair.before->source, pair.after->source, context);
    const bool areMarkers = pair.before && pair.after && !hasContent(pair.before) && !hasContent(pair.after);
    return areMarkers ? Likeness::Identical : Likeness::Different;
}

Difference describePair(const FilePair &pair, const Result<Likeness> &likeness)
{
    const auto copy = [](const ComparedFile *file) { return file ? std::optional(*file) : std::nullopt; };
    Difference difference{Kind::Changed, pair.path(), copy(pair.before), copy(pair.after)};
    if (!likeness) {
        difference.kind = Kind::Unreadable;
        difference.note = likeness.error().cause;
    } else if (*likeness == Likeness::OtherHeader) {
        difference.note = Tr::tr("only the DDS header differs; the format and the pixels are the same");
    } else if (!hasContent(pair.before) || !hasContent(pair.after)) {
        difference.kind = hasContent(pair.after) || !pair.before ? Kind::Added : Kind::Removed;
        if (pair.after && pair.after->isDeletionMarker)
            difference.note = Tr::tr("the new side has a deletion marker here");
        else if (pair.before && pair.before->isDeletionMarker)
            difference.note = Tr::tr("the old side has a deletion marker here");
    }
    return difference;
}

Result<std::vector<Result<Likeness>>> comparePairs(const std::vector<FilePair> &pairs, JobContext &context)
{
    const auto workOf = [](const FilePair &pair) { return pair.before && pair.after ? pair.after->source.size() : 0; };
    quint64 total = 0;
    for (const FilePair &pair : pairs)
        total += workOf(pair);
    context.startProgress(total);

    std::vector<Result<Likeness>> outcomes(pairs.size(), Likeness::Different);
    COFFER_TRY(parallelFor(pairs.size(), context, [&](size_t index) {
        outcomes[index] = likenessOf(pairs[index], context);
        context.advance(workOf(pairs[index]));
        return context.checkCancelled();
    }));
    return outcomes;
}

void record(const FilePair &pair, const Result<Likeness> &likeness, Comparison &comparison)
{
    if (likeness && countsAsSame(*likeness)) {
        ++comparison.sameCount;
        comparison.rebuiltCount += *likeness == Likeness::SameTexture ? 1 : 0;
        return;
    }
    comparison.differences.push_back(describePair(pair, likeness));
    if (!likeness)
        comparison.findings.push_back(Finding::fault(likeness.error()));
}

} // namespace

bool Difference::bringsContent() const
{
    return kind != Kind::Unreadable && after && !after->isDeletionMarker;
}

std::optional<ExtractItem> Difference::latest() const
{
    for (const auto *file : {&after, &before}) {
        if (*file && !(*file)->isDeletionMarker)
            return ExtractItem{path, (*file)->source};
    }
    return std::nullopt;
}

QString differenceId(Kind kind)
{
    return QString::fromLatin1(differenceIds.at(static_cast<size_t>(kind)));
}

QString differenceName(Kind kind)
{
    return Tr::tr(differenceNames.at(static_cast<size_t>(kind)));
}

quint64 Comparison::count(Kind kind) const
{
    return std::ranges::count(differences, kind, &Difference::kind);
}

QString Comparison::summary() const
{
    QString text = Tr::tr("%L1 added, %L2 removed, %L3 changed, %L4 the same")
                       .arg(count(Kind::Added))
                       .arg(count(Kind::Removed))
                       .arg(count(Kind::Changed))
                       .arg(sameCount);
    if (rebuiltCount > 0)
        text = Tr::tr("%1 (%L2 but for a rebuilt DDS header)").arg(text).arg(rebuiltCount);
    if (const quint64 unreadable = count(Kind::Unreadable); unreadable > 0)
        text = Tr::tr("%1, %L2 unreadable").arg(text).arg(unreadable);
    return text;
}

std::vector<ExtractItem> Comparison::changedItems() const
{
    std::vector<ExtractItem> items;
    for (const Difference &difference : differences) {
        if (difference.bringsContent())
            items.push_back(*difference.latest());
    }
    return items;
}

Result<Comparison> compare(const Place &before, const Place &after, const OpenOptions &options, JobContext &context)
{
    COFFER_LET(earlier, ComparedSide::read(before, options, context));
    COFFER_LET(later, ComparedSide::read(after, options, context));
    earlier.ignoreBookkeepingOf(later);
    later.ignoreBookkeepingOf(earlier);
    COFFER_LET(pairs, pairFiles(earlier, later, context));
    COFFER_LET(outcomes, comparePairs(pairs, context));

    Comparison comparison{.before = earlier.place, .after = later.place, .findings = earlier.findings};
    append(comparison.findings, later.findings);
    for (size_t index = 0; index < pairs.size(); ++index)
        record(pairs[index], outcomes[index], comparison);
    std::ranges::stable_sort(comparison.differences, [](const Difference &left, const Difference &right) {
        return entrypath::compareNaturally(left.path, right.path) < 0;
    });
    return comparison;
}

} // namespace coffer
