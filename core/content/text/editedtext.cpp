#include "core/content/text/editedtext.h"

#include "core/base/limits.h"
#include "core/base/tr.h"

#include <QHash>

namespace coffer {

namespace {

struct Line {
    QString shown; ///< As decodeText() gives it.
    QString stored;
    QString end; ///< Empty for the last line.
};

/// Pairs the lines that were shown with what they were made of. Each character was shown as one character.
std::vector<Line> matchLines(const QString &shown, QStringView &stored)
{
    std::vector<Line> lines;
    const QStringList parts = shown.split(u'\n');
    for (const QString &part : parts) {
        const QStringView rest = stored.sliced(part.size());
        qsizetype endSize = rest.startsWith(u"\r\n") ? 2 : 1;
        if (&part == &parts.last())
            endSize = 0;
        lines.push_back({part, stored.first(part.size()).toString(), rest.first(endSize).toString()});
        stored = rest.sliced(endSize);
    }
    return lines;
}

QString usualLineEnd(const std::vector<Line> &lines)
{
    // With nothing to go by: these are the files of Windows games.
    QString usual = u"\r\n"_s;
    QHash<QString, int> counts;
    for (const Line &line : lines) {
        if (!line.end.isEmpty() && ++counts[line.end] > counts.value(usual))
            usual = line.end;
    }
    return usual;
}

/// Turns the symbols of the original's control characters back into these, in a line that was edited.
QString withControlCharacters(QString line, const QHash<QChar, QChar> &storedByShown)
{
    for (QChar &character : line)
        character = storedByShown.value(character, character);
    return line;
}

QString mergeLines(const QStringList &edited, const std::vector<Line> &old)
{
    const qsizetype oldCount = std::ssize(old);
    const qsizetype shorter = std::min(edited.size(), oldCount);
    qsizetype sameAtEnd = 0;
    while (sameAtEnd < shorter && edited[edited.size() - 1 - sameAtEnd] == old[oldCount - 1 - sameAtEnd].shown)
        ++sameAtEnd;

    QHash<QString, const Line *> byText;
    QHash<QChar, QChar> storedByShown;
    for (const Line &line : old) {
        byText.insert(line.shown, &line);
        for (qsizetype at = 0; at < line.shown.size(); ++at) {
            if (line.shown[at] != line.stored[at])
                storedByShown.insert(line.shown[at], line.stored[at]);
        }
    }

    const QString usual = usualLineEnd(old);
    QString text;
    for (qsizetype index = 0; index < edited.size(); ++index) {
        const qsizetype oldIndex = index < edited.size() - sameAtEnd ? index : index + oldCount - edited.size();
        const bool isInPlace = oldIndex < oldCount && old[oldIndex].shown == edited[index];
        const Line *line = isInPlace ? &old[oldIndex] : byText.value(edited[index]);
        text += line ? line->stored : withControlCharacters(edited[index], storedByShown);
        if (index + 1 < edited.size())
            text += line && !line->end.isEmpty() && (isInPlace || !line->shown.isEmpty()) ? line->end : usual;
    }
    return text;
}

} // namespace

Result<QByteArray> encodeEditedText(const QString &edited, const Source &original, std::optional<TextEncoding> encoding,
                                    JobContext &context)
{
    COFFER_LET(decoded, decodeText(original, encoding, context));
    if (decoded.isPartial)
        return Error{ErrorCode::LimitExceeded, Tr::tr("the text is too long to be edited here; use another program")};
    COFFER_LET(bytes, original.read({.size = limits::textBytes}, context));
    const TextEncoding used = encoding.value_or(decoded.detected.encoding);
    const QString stored = used.decode(bytes);

    const QByteArray mark = bytes.startsWith(used.byteOrderMark()) ? used.byteOrderMark() : QByteArray();
    if (const Result<QByteArray> again = used.encode(stored); !again || mark + *again != bytes) {
        const QString cause = Tr::tr("the file is not valid %1, so editing would damage it; choose another encoding");
        return Error{ErrorCode::Damaged, cause.arg(used.displayName())};
    }

    QStringView terminator = stored;
    const std::vector<Line> lines = matchLines(decoded.text, terminator);
    COFFER_LET(encoded, used.encode(mergeLines(edited.split(u'\n'), lines) + terminator.toString()));
    return mark + encoded;
}

} // namespace coffer
