#include "core/archive/pathfilter.h"

#include "core/archive/entrypath.h"

namespace coffer {

namespace {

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
            starEnd = inPath;
        } else if (const qsizetype used = rest.isEmpty() ? 0 : matchCharacter(rest, path[inPath].toCaseFolded())) {
            inPattern += used;
            ++inPath;
        } else if (afterStar >= 0) {
            inPattern = afterStar;
            inPath = ++starEnd;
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
    return filter;
}

bool PathFilter::matches(QStringView path) const
{
    if (!m_isGlob)
        return path.contains(m_pattern, Qt::CaseInsensitive);
    const bool isLiteralMatch = path.startsWith(m_pattern, Qt::CaseInsensitive)
        && (path.size() == m_pattern.size() || path[m_pattern.size()] == u'/');
    return isLiteralMatch || globMatches(m_pattern, path)
        || (!m_pattern.startsWith(u'*') && globMatches(m_pattern, entrypath::fileName(path)));
}

} // namespace coffer
