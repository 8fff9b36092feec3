#include "core/games/pathset.h"

#include "core/archive/entrypath.h"

namespace coffer {

namespace {

/// False only if the two cannot be one letter in either case. It spares nearly all of the real comparisons.
bool mayBeSame(QChar left, QChar right)
{
    return (left.unicode() | 0x20) == (right.unicode() | 0x20);
}

bool beginsWith(QStringView text, QStringView start)
{
    return start.isEmpty()
        || (text.size() >= start.size() && mayBeSame(text.front(), start.front())
            && text.startsWith(start, Qt::CaseInsensitive));
}

bool closesWith(QStringView text, QStringView end)
{
    return end.isEmpty()
        || (text.size() >= end.size() && mayBeSame(text.back(), end.back())
            && mayBeSame(text[text.size() - end.size()], end.front()) && text.endsWith(end, Qt::CaseInsensitive));
}

bool hasInnerFolder(QStringView path, QStringView folder)
{
    for (qsizetype slash = path.indexOf(u'/');; slash = path.indexOf(u'/')) {
        if (slash < 0)
            return false;
        if (beginsWith(path, folder))
            return true;
        path = path.sliced(slash + 1);
    }
}

} // namespace

PathSet::PathSet(const QStringList &patterns)
    : m_patterns(patterns)
{
    for (const QString &pattern : patterns) {
        if (pattern.startsWith(u"*/"))
            m_innerFolders << pattern.sliced(2).chopped(1);
        else if (pattern.endsWith(u"/*"))
            m_topFolders << pattern.chopped(1);
        else
            m_names.push_back({pattern.section(u'*', 0, 0), pattern.section(u'*', 1), pattern.contains(u'*')});
    }
}

bool PathSet::NamePattern::matches(QStringView name) const
{
    const qsizetype fixed = start.size() + end.size();
    return (hasStar ? name.size() >= fixed : name.size() == fixed) && beginsWith(name, start) && closesWith(name, end);
}

bool PathSet::contains(QStringView path) const
{
    const QStringView name = m_names.empty() ? QStringView() : entrypath::fileName(path);
    return std::ranges::any_of(m_names, [&](const NamePattern &pattern) { return pattern.matches(name); })
        || std::ranges::any_of(m_topFolders, [&](const QString &folder) { return beginsWith(path, folder); })
        || std::ranges::any_of(m_innerFolders, [&](const QString &folder) { return hasInnerFolder(path, folder); });
}

} // namespace coffer
