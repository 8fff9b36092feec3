#include "core/jobs/compare/filediff.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/jobs/compare/samecontent.h"

namespace coffer {

namespace {

QStringList factsOf(const LineDiff &diff)
{
    if (diff.lines.empty())
        return QStringList{Tr::tr("no line differs")} + diff.notes;
    return QStringList{Tr::tr("%Ln line(s) added, %L1 removed", nullptr, diff.addedCount).arg(diff.removedCount)}
    + diff.notes;
}

QStringList factsOf(const ImageDifference &diff)
{
    QStringList facts;
    if (diff.differingPixels == 0) {
        facts << Tr::tr("no pixel of the first picture differs");
    } else {
        facts << Tr::tr("%L1 of %L2 pixels differ, by up to %3 of 255")
                     .arg(diff.differingPixels)
                     .arg(qint64(diff.map.width()) * diff.map.height())
                     .arg(diff.largestStep);
    }
    if (diff.before.picture.size() != diff.after.picture.size())
        facts
            << Tr::tr("the sizes differ, so both were scaled to %1 × %2").arg(diff.map.width()).arg(diff.map.height());
    return facts;
}

QStringList factsOf(const ByteDifference &diff)
{
    QStringList facts{diff.oldSize == diff.newSize
                          ? Tr::tr("the size is the same")
                          : Tr::tr("the size was %L1 bytes and is %L2").arg(diff.oldSize).arg(diff.newSize)};
    if (diff.firstOffset)
        facts << Tr::tr("the first difference is at offset %1").arg(hexText(*diff.firstOffset, 1));
    if (!diff.obstacle.isEmpty())
        facts << Tr::tr("not compared as pictures: %1").arg(diff.obstacle);
    return facts;
}

} // namespace

Result<FileDiff> diffFiles(const Source &before, const Source &after, JobContext &context)
{
    COFFER_LET(lines, diffLines(before, after, context));
    if (lines)
        return FileDiff(std::move(*lines));
    Result<std::optional<ImageDifference>> images = diffImages(before, after, context);
    if (images && *images)
        return FileDiff(std::move(**images));
    COFFER_TRY(context.checkCancelled());
    COFFER_LET(offset, firstDifference(before, after, context));
    return FileDiff(ByteDifference{before.size(), after.size(), offset, images ? QString() : images.error().cause});
}

QString diffSummary(const FileDiff &diff)
{
    return std::visit([](const auto &kind) { return factsOf(kind); }, diff).join(u"; ");
}

} // namespace coffer
