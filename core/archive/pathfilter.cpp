#include "core/archive/pathfilter.h"

#include "core/archive/entrypath.h"

namespace coffer {

namespace {

/// Qt's own folding is a call into a table for each character, which would take most of a filter's time.
inline QChar folded(QChar character)
{
    const char16_t code = character.unicode();
    if (code >= 0x80)
        return character.toCaseFolded();
    return code >= u'A' && code <= u'Z' ? QChar(code + (u'a' - u'A')) : character;
}

/// The first place from `from` on where `text` has this character, or its size.
qsizetype findFolded(QStringView text, QChar foldedCharacter, qsizetype from)
{
    while (from < text.size() && folded(text[from]) != foldedCharacter)
        ++from;
    return from;
}

bool containsFolded(QStringView text, QStringView foldedPart)
{
    if (foldedPart.isEmpty())
        return true;
    const qsizetype last = text.size() - foldedPart.size();
    for (qsizetype at = findFolded(text, foldedPart.front(), 0); at <= last;
         at = findFolded(text, foldedPart.front(), at + 1)) {
        if (std::ranges::equal(text.sliced(at, foldedPart.size()), foldedPart, {}, folded))
            return true;
    }
    return false;
}

bool setContains(QStringView set, QChar character)
{
    const bool negated = set.size() > 1 && set.front() == u'!';
    for (qsizetype i = negated ? 1 : 0; i < set.size(); ++i) {
        const QChar low = set[i];
        if (i + 2 < set.size() && set[i + 1] == u'-')
            i += 2;
        if (character >= low && character <= set[i])
            return !negated;
    }
    return negated;
}

/// How many characters of `pattern` stand for `character`, or 0 if it does not match.
qsizetype matchCharacter(QStringView pattern, QChar character)
{
    if (pattern.front() == u'[') {
        if (const qsizetype close = pattern.indexOf(u']', 2); close > 0)
            return setContains(pattern.sliced(1, close - 1), character) ? close + 1 : 0;
    }
    return pattern.front() == u'?' || pattern.front() == character ? 1 : 0;
}

/// The first place from `from` on where what follows a "*" may match.
qsizetype nextTry(QStringView afterStar, QStringView path, qsizetype from)
{
    if (afterStar.isEmpty())
        return path.size();
    const QChar next = afterStar.front();
    return next == u'*' || next == u'?' || next == u'[' ? from : findFolded(path, next, from);
}

/// Goes back only to the latest "*", so unlike a regular expression no pattern takes exponential time.
bool globMatches(QStringView pattern, QStringView path)
{
    qsizetype inPattern = 0;
    qsizetype inPath = 0;
    qsizetype afterStar = -1;
    qsizetype starEnd = 0;
    while (inPath < path.size()) {
        const QStringView rest = pattern.sliced(inPattern);
        if (rest.isEmpty() && path[inPath] == u'/')
            return true;
        if (rest.startsWith(u'*')) {
            afterStar = ++inPattern;
            inPath = starEnd = nextTry(pattern.sliced(afterStar), path, inPath);
        } else if (const qsizetype used = rest.isEmpty() ? 0 : matchCharacter(rest, folded(path[inPath]))) {
            inPattern += used;
            ++inPath;
        } else if (afterStar >= 0) {
            inPattern = afterStar;
            inPath = starEnd = nextTry(pattern.sliced(afterStar), path, starEnd + 1);
        } else {
            return false;
        }
    }
    return std::ranges::all_of(pattern.sliced(inPattern), [](QChar character) { return character == u'*'; });
}

} // namespace

PathFilter PathFilter::glob(const QString &pattern)
{
    PathFilter filter;
    filter.m_pattern = entrypath::key(pattern);
    filter.m_isGlob = true;
    return filter;
}

PathFilter PathFilter::typed(const QString &text)
{
    if (text.contains(u'*') || text.contains(u'?'))
        return glob(text.trimmed());
    PathFilter filter;
    filter.m_pattern = text.trimmed().replace(u'\\', u'/');
    std::ranges::transform(filter.m_pattern, filter.m_pattern.begin(), folded);
    return filter;
}

bool PathFilter::matches(QStringView path) const
{
    if (!m_isGlob)
        return containsFolded(path, m_pattern);
    const bool isLiteralMatch = path.size() >= m_pattern.size()
        && (path.size() == m_pattern.size() || path[m_pattern.size()] == u'/')
        && path.startsWith(m_pattern, Qt::CaseInsensitive);
    return isLiteralMatch || globMatches(m_pattern, path)
        || (!m_pattern.startsWith(u'*') && globMatches(m_pattern, entrypath::fileName(path)));
}

} // namespace coffer
