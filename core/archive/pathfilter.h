#pragma once

#include <QString>

namespace coffer {

/// Selects entries by path, ignoring case and the kind of slash.
class PathFilter
{
public:
    /// Matches everything.
    PathFilter() = default;

    /// "*" stands for any text, slashes too, "?" for one character and "[a-c]" or "[!a-c]" for one of a set.
    /// The pattern may match the whole path, the file name or a leading folder. An entry's exact path always matches.
    static PathFilter glob(const QString &pattern);
    /// What people type into a filter box: a glob if it has "*" or "?", else any part of the path.
    static PathFilter typed(const QString &text);

    bool matchesEverything() const { return m_pattern.isEmpty() && !m_isGlob; }
    bool matches(QStringView path) const;

private:
    QString m_pattern;
    bool m_isGlob = false;
};

} // namespace coffer
