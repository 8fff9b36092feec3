#include "app/cli/diff/difflisting.h"

#include "app/cli/console.h"
#include "core/base/tr.h"

namespace coffer::cli {

namespace {

QStringList signedLines(const std::optional<FileDiff> &details)
{
    QStringList lines;
    if (const auto *text = details ? std::get_if<LineDiff>(&*details) : nullptr)
        std::ranges::transform(text->lines, std::back_inserter(lines), &DiffLine::withSign);
    return lines;
}

} // namespace

void printDifference(const Difference &difference, const std::optional<FileDiff> &details)
{
    const QString line = u"%1 %2"_s.arg(differenceId(difference.kind).leftJustified(7), difference.path);
    printLine(difference.note.isEmpty() ? line : u"%1 (%2)"_s.arg(line, difference.note));
    if (details)
        printLine(u"# "_s + diffSummary(*details));
    // A tab would be spelled out, like any control character.
    for (QString &changed : signedLines(details))
        printLine(changed.replace(u'\t', u"    "_s));
}

QJsonObject describeDifference(const Difference &difference, const std::optional<FileDiff> &details)
{
    QJsonObject object{{u"path"_s, difference.path}, {u"status"_s, differenceId(difference.kind)}};
    if (difference.before)
        object.insert(u"old_size", qint64(difference.before->source.size()));
    if (difference.after)
        object.insert(u"new_size", qint64(difference.after->source.size()));
    if (!difference.note.isEmpty())
        object.insert(u"note", difference.note);
    if (details)
        object.insert(u"details", diffSummary(*details));
    if (const QStringList lines = signedLines(details); !lines.isEmpty())
        object.insert(u"lines", QJsonArray::fromStringList(lines));
    return object;
}

QJsonObject describeComparison(const Comparison &comparison)
{
    using enum Difference::Kind;
    QJsonObject object{{u"old"_s, comparison.before.path},
                       {u"new"_s, comparison.after.path},
                       {u"same"_s, qint64(comparison.sameCount)},
                       {u"findings"_s, toJson(comparison.findings)}};
    for (const Difference::Kind kind : {Added, Removed, Changed, Unreadable})
        object.insert(differenceId(kind), qint64(comparison.count(kind)));
    return object;
}

} // namespace coffer::cli
