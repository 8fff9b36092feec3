#pragma once

#include <QStringList>

#include <vector>

namespace coffer {

/// The paths that one of a game's rules is about. Every file meets about a hundred patterns, so these are simpler and
/// much quicker than globs: "thumbs.db", "*.wav" or "readme*.txt" for a file's name, "sound/*" for a folder at the
/// top, and "*/.git/*" for a folder at any depth. Case is ignored.
class PathSet
{
public:
    PathSet() = default;
    explicit PathSet(const QStringList &patterns);

    const QStringList &patterns() const { return m_patterns; }
    /// `path` is normalized.
    bool contains(QStringView path) const;

private:
    struct NamePattern {
        QString start;
        QString end;
        bool hasStar;

        bool matches(QStringView name) const;
    };

    QStringList m_patterns;
    std::vector<NamePattern> m_names;
    QStringList m_topFolders; ///< "sound/"
    QStringList m_innerFolders; ///< ".git/"
};

} // namespace coffer
