#include "core/jobs/search/textscan.h"

#include "core/content/contenttype.h"
#include "core/content/text/textdetection.h"

namespace coffer {

namespace {

bool isPlainAscii(QStringView text)
{
    return std::ranges::all_of(text, [](QChar unit) { return unit.unicode() < 0x80; });
}

QList<CodePage> pagesFor(const SearchQuery &query)
{
    if (!query.codePage.isAutomatic() || query.codePage.encode(query.text))
        return {query.codePage};
    QList<CodePage> pages = CodePage::all();
    pages.removeIf([&](CodePage page) { return page == CodePage::utf8() || !page.encode(query.text); });
    return pages.isEmpty() ? QList{CodePage()} : pages;
}

/// A line end, or in binary data whatever is no part of a string.
bool endsExcerpt(QChar unit)
{
    return (unit.category() == QChar::Other_Control && unit != u'\t') || unit == QChar::ReplacementCharacter
        || unit == QChar::ByteOrderMark;
}

Excerpt excerptAround(QStringView text, qsizetype start, qsizetype end)
{
    constexpr qsizetype mostBefore = 40;
    constexpr qsizetype mostAfter = 100;
    constexpr qsizetype mostMatched = 200;
    const auto shown = [](QStringView part) { return part.toString().replace(u'\t', u' '); };

    qsizetype first = start;
    while (first > 0 && !endsExcerpt(text[first - 1]) && (start - first < mostBefore || text[first].isLowSurrogate()))
        --first;
    const bool isLong = end - start > mostMatched;
    end = isLong ? start + mostMatched - (text[start + mostMatched].isLowSurrogate() ? 1 : 0) : end;
    qsizetype last = end;
    while (!isLong && last < text.size() && !endsExcerpt(text[last])
           && (last - end < mostAfter || text[last].isLowSurrogate()))
        ++last;

    Excerpt excerpt{shown(text.sliced(first, start - first)), shown(text.sliced(start, end - start)),
                    shown(text.sliced(end, last - end))};
    if (first > 0 && !endsExcerpt(text[first - 1]))
        excerpt.before.prepend(u'…');
    else
        excerpt.before.remove(0,
                              std::ranges::find_if_not(excerpt.before, [](QChar unit) { return unit.isSpace(); })
                                  - excerpt.before.begin());
    if (isLong || (last < text.size() && !endsExcerpt(text[last])))
        excerpt.after.append(u'…');
    return excerpt;
}

} // namespace

Result<TextPattern> TextPattern::compile(const SearchQuery &query)
{
    COFFER_LET(expression, query.expression());
    TextPattern pattern{expression, pagesFor(query), query.codePage.isAutomatic()};
    if (!query.isRegex && isPlainAscii(query.text)) {
        for (const size_t unitSize : {1U, 2U, 4U})
            pattern.needles.try_emplace(unitSize, query.text, unitSize);
    }
    return pattern;
}

TextScan::TextScan(const TextPattern &pattern)
    : m_pattern(pattern)
{
}

Result<std::vector<ContentMatch>> TextScan::find(const SearchWindow &window, quint64 from, size_t most)
{
    std::vector<ContentMatch> matches;
    const auto mayMatch = [&](const auto &needle) { return needle.second.occursIn(window.bytes); };
    if (window.offset == 0) {
        // Most files are one window without a match, and need not have their encoding worked out.
        const bool isWhole = window.end == window.bytes.size();
        if (isWhole && !m_pattern.needles.empty() && std::ranges::none_of(m_pattern.needles, mayMatch))
            return matches;
        chooseReadings(window.bytes);
    }

    const quint64 afterMark = std::max<quint64>(from, m_markSize);
    const size_t start = std::max<quint64>(afterMark, window.offset + window.begin) - window.offset;
    for (const TextReading &reading : m_readings) {
        if (const auto needle = m_pattern.needles.find(reading.unitSize());
            needle == m_pattern.needles.end() || mayMatch(*needle))
            COFFER_TRY(findIn(window, reading, start, most, matches));
    }
    std::ranges::stable_sort(matches, {}, [](const ContentMatch &match) { return match.range.offset; });
    if (m_isText)
        numberLines(window, matches);
    return matches;
}

void TextScan::chooseReadings(ByteView start)
{
    constexpr size_t enoughToGuess = 16_KiB;
    m_isText = looksLikeText(start.first(std::min<size_t>(start.size(), detectionSize)));
    if (m_isText) {
        const ByteView sample = start.first(std::min(start.size(), enoughToGuess));
        const auto [encoding, evidence] = detectEncoding(sample);
        const TextReading detected = TextReading::of(encoding);
        const bool isGuess = evidence == DetectedEncoding::Evidence::Guess;
        if (evidence == DetectedEncoding::Evidence::ByteOrderMark)
            m_markSize = encoding.byteOrderMark().size();
        if (!isGuess || m_pattern.guessesPage)
            addReading(detected);
        // Text that starts as plain ASCII may go on in any code page.
        const bool isOpen = std::ranges::all_of(sample, [](quint8 byte) { return byte < 0x80; });
        if (detected.unitSize() > 1 || (!isGuess && !isOpen))
            return;
        if (!isGuess)
            m_readings.clear();
    }
    for (const CodePage page : m_pattern.pages) {
        addReading(TextReading::utf8Or(page));
        // A code page's letters can pass for UTF-8 by chance.
        if (m_pattern.needles.empty() && !page.isAutomatic())
            addReading(TextReading::of(TextEncoding(page)));
    }
    if (!m_isText) {
        addReading(TextReading::embeddedUtf16(0));
        addReading(TextReading::embeddedUtf16(1));
    }
}

void TextScan::addReading(const TextReading &reading)
{
    if (std::ranges::count(m_readings, reading) == 0)
        m_readings.push_back(reading);
}

Result<void> TextScan::findIn(const SearchWindow &window, const TextReading &reading, size_t from, size_t most,
                              std::vector<ContentMatch> &matches) const
{
    // The byte-order mark is left out, so that "^" finds the first line.
    const size_t skipped = window.offset == 0 ? m_markSize : 0;
    const LocatedText located = reading.decode(window.bytes.subspan(skipped));
    qsizetype position = located.positionOf(from - skipped);
    for (size_t count = 0; count < most; ++count) {
        const QRegularExpressionMatch match =
            m_pattern.expression.match(located.text, position, QRegularExpression::NormalMatch,
                                       QRegularExpression::DontCheckSubjectStringMatchOption);
        COFFER_TRY(checkFinished(match));
        if (!match.hasMatch() || match.capturedEnd() <= std::max(position, match.capturedStart()))
            break;
        const size_t start = skipped + located.offsets[match.capturedStart()];
        if (start >= window.end)
            break;
        position = match.capturedEnd();
        matches.push_back({{window.offset + start, skipped + located.offsets[position] - start},
                           0,
                           excerptAround(located.text, match.capturedStart(), position)});
    }
    return {};
}

void TextScan::numberLines(const SearchWindow &window, std::vector<ContentMatch> &matches)
{
    size_t counted = window.begin;
    const auto countUpTo = [&](size_t end) {
        m_line += m_readings.front().countLineEnds(window.bytes, counted, end);
        counted = std::max(counted, end);
    };
    for (ContentMatch &match : matches) {
        countUpTo(match.range.offset - window.offset);
        match.line = m_line;
    }
    countUpTo(window.end);
}

} // namespace coffer
