#include "core/jobs/compare/linediff.h"

#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/contenttype.h"
#include "core/content/text/decodedtext.h"
#include "core/jobs/compare/editscript.h"

namespace coffer {

namespace {

using LineKind = DiffLine::Kind;

constexpr size_t contextLines = 3;

QList<QStringView> linesOf(const DecodedText &decoded)
{
    QList<QStringView> lines = QStringView(decoded.text).split(u'\n');
    if (lines.back().isEmpty())
        lines.removeLast();
    return lines;
}

std::vector<DiffLine> applyScript(const std::vector<LineEdit> &script, const QList<QStringView> &before,
                                  const QList<QStringView> &after)
{
    std::vector<DiffLine> lines;
    int oldNumber = 0;
    int newNumber = 0;
    for (const LineEdit edit : script) {
        oldNumber += edit == LineEdit::Add ? 0 : 1;
        newNumber += edit == LineEdit::Remove ? 0 : 1;
        if (edit == LineEdit::Add)
            lines.push_back({LineKind::Added, after[newNumber - 1].toString(), 0, newNumber});
        else if (edit == LineEdit::Remove)
            lines.push_back({LineKind::Removed, before[oldNumber - 1].toString(), oldNumber, 0});
        else
            lines.push_back({LineKind::Context, after[newNumber - 1].toString(), oldNumber, newNumber});
    }
    return lines;
}

void markChange(DiffLine &removed, DiffLine &added)
{
    const QStringView left = removed.text;
    const QStringView right = added.text;
    const qsizetype head = std::ranges::mismatch(left, right).in1 - left.begin();
    const qsizetype tail =
        std::mismatch(left.rbegin(), left.rend() - head, right.rbegin(), right.rend() - head).first - left.rbegin();
    if (3 * (head + tail) < std::min(left.size(), right.size()))
        return;
    for (DiffLine *line : {&removed, &added}) {
        line->changeStart = head;
        line->changeSize = line->text.size() - head - tail;
    }
}

/// Where some lines are replaced by as many, each is taken to be an edit of its counterpart.
void markChanges(std::vector<DiffLine> &lines)
{
    const auto endOfRun = [&](auto from, LineKind kind) {
        return std::find_if(from, lines.end(), [kind](const DiffLine &line) { return line.kind != kind; });
    };
    for (auto line = lines.begin(); line != lines.end();) {
        const auto removed = endOfRun(line, LineKind::Context);
        const auto added = endOfRun(removed, LineKind::Removed);
        line = endOfRun(added, LineKind::Added);
        for (std::ptrdiff_t index = 0; added - removed == line - added && index < line - added; ++index)
            markChange(removed[index], added[index]);
    }
}

DiffLine headingOf(std::span<const DiffLine> hunk)
{
    const auto range = [&](int DiffLine::*number) {
        const auto isThere = [&](const DiffLine &line) { return line.*number > 0; };
        const auto first = std::ranges::find_if(hunk, isThere);
        return u"%1,%2"_s.arg(first == hunk.end() ? 0 : (*first).*number).arg(std::ranges::count_if(hunk, isThere));
    };
    return {LineKind::Heading, u"@@ -%1 +%2 @@"_s.arg(range(&DiffLine::oldNumber), range(&DiffLine::newNumber))};
}

std::vector<DiffLine> inHunks(std::span<const DiffLine> lines)
{
    std::vector<DiffLine> shown;
    for (size_t next = 0; next < lines.size(); ++next) {
        if (lines[next].kind == LineKind::Context)
            continue;
        const size_t first = next - std::min(next, contextLines);
        size_t end = next + 1;
        for (; next < lines.size() && next <= end + 2 * contextLines; ++next)
            end = lines[next].kind == LineKind::Context ? end : next + 1;
        next = end - 1;
        const auto hunk = lines.subspan(first, std::min(end + contextLines, lines.size()) - first);
        shown.push_back(headingOf(hunk));
        shown.insert(shown.end(), hunk.begin(), hunk.end());
    }
    return shown;
}

QString encodingName(const DecodedText &text)
{
    const QString name = text.detected.encoding.displayName();
    return text.detected.evidence == DetectedEncoding::Evidence::ByteOrderMark ? Tr::tr("%1 with BOM").arg(name) : name;
}

QStringList notesOn(const DecodedText &before, const DecodedText &after)
{
    QStringList notes;
    if (before.isPartial || after.isPartial) {
        const QString note = Tr::tr("only the first %1 or %L2 lines are compared");
        notes << note.arg(sizeText(limits::textBytes)).arg(limits::textLines);
    }
    if (before.text.isEmpty() || after.text.isEmpty())
        return notes;
    if (encodingName(before) != encodingName(after))
        notes << Tr::tr("the encoding was %1 and is %2").arg(encodingName(before), encodingName(after));
    if (before.lineEnds != after.lineEnds && before.lineEnds != LineEnds::None && after.lineEnds != LineEnds::None)
        notes << Tr::tr("the line ends differ");
    if (!before.isPartial && !after.isPartial && before.text.endsWith(u'\n') != after.text.endsWith(u'\n'))
        notes << (after.text.endsWith(u'\n') ? Tr::tr("the last line has gained a line end")
                                             : Tr::tr("the last line has lost its line end"));
    return notes;
}

/// A code page is only guessed, and two guesses would show lines of the same bytes as changed.
Result<void> agreeOnCodePage(const Source &source, DecodedText &text, const DecodedText &other, JobContext &context)
{
    constexpr auto guess = DetectedEncoding::Evidence::Guess;
    if (text.detected.evidence != guess || other.detected.evidence != guess
        || text.detected.encoding == other.detected.encoding)
        return {};
    COFFER_LET(again, decodeText(source, other.detected.encoding, context));
    text = again;
    text.detected = other.detected;
    return {};
}

} // namespace

QString DiffLine::sign() const
{
    constexpr std::array signs{u" ", u"-", u"+", u""};
    return QStringView(signs.at(static_cast<size_t>(kind))).toString();
}

Result<std::optional<LineDiff>> diffLines(const Source &before, const Source &after, JobContext &context)
{
    for (const Source *source : {&before, &after}) {
        COFFER_LET(format, detectFormat(*source, context));
        if (format != ContentFormat::Text && source->size() > 0)
            return std::nullopt;
    }
    COFFER_LET(oldText, decodeText(before, std::nullopt, context));
    COFFER_LET(newText, decodeText(after, std::nullopt, context));
    COFFER_TRY(agreeOnCodePage(before, oldText, newText, context));
    const QList<QStringView> oldLines = linesOf(oldText);
    const QList<QStringView> newLines = linesOf(newText);
    COFFER_LET(script, editScript(oldLines, newLines, context));

    std::vector<DiffLine> lines = applyScript(script, oldLines, newLines);
    markChanges(lines);
    return LineDiff{inHunks(lines), static_cast<int>(std::ranges::count(script, LineEdit::Add)),
                    static_cast<int>(std::ranges::count(script, LineEdit::Remove)), notesOn(oldText, newText)};
}

} // namespace coffer
