#pragma once

#include "core/games/game.h"

namespace coffer::packing {

/// The names of a mod's archives: "MyMod.bsa", "MyMod - Textures.bsa", "MyMod - Part2.bsa".
class ArchiveNames
{
public:
    /// `path` is any of the first part's archives, or just the mod's name with an extension.
    ArchiveNames(const QString &path, const Game &game);

    /// "MyMod"
    const QString &stem() const { return m_stem; }
    void setStem(const QString &stem) { m_stem = stem; }
    /// The name that a plugin needs to load this part, counted from 0, without its extension.
    QString stemOf(int part) const;
    QString pathOf(int part, bool holdsTextures) const;
    /// A file in the archives' folder.
    QString beside(const QString &fileName) const { return m_folder + fileName; }

    /// Whether some part's archive would have this file name.
    bool covers(QStringView fileName) const;

private:
    const Game *m_game;
    QString m_folder; ///< As it was given, with its final slash.
    QString m_stem;
    QString m_extension;
};

} // namespace coffer::packing
