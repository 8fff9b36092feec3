#pragma once

#include "core/base/result.h"

#include <QMap>

namespace coffer {

class Archive;

/// Which plugins a game loads, in which order, and the archives that they bring.
struct PluginRules {
    QStringList extensions{};
    bool isOrderedByDate = false; ///< Rather than by the lines of the list.
    bool isStarred = false; ///< The list marks active plugins with "*", and .esm and .esl files are always masters.
    QStringList first{}; ///< Loaded before all others, listed or not.
    QStringList always{}; ///< Loaded after the listed ones, unless they are listed.
    QString clubList{}; ///< A file that continues `first`.
    QString activatingMarker{}; ///< The extension of a file that activates the plugin of its name.
    QString blueprintPrefix{}; ///< An active plugin activates the master that has this before its name.
    bool testFilesReplaceLists = false;
    QStringList extensionsWithArchives{};
    QStringList archiveEndings{}; ///< Globs for what follows the plugin's name, in loading order.
    bool hasOwnIni = false; ///< An ini file of the plugin's name can list archives.
};

/// How a game finds its files. The data is in resources/loadorder.json.
struct LoadRules {
    enum class Scheme {
        Fixed, ///< The game knows its archives by name.
        Numbered, ///< "Archive 0=" and so on in an ini file.
        OpenMw,
        Plugins, ///< Lists in ini files, then the archives of each plugin.
    };
    enum class Winner { Last, First, Newest };
    enum class Loose { Never, Always, IfNewer, IfEnabled };

    QString gameId;
    Scheme scheme = Scheme::Fixed;
    Winner winner = Winner::Last; ///< Among archives.
    Loose loose = Loose::Never; ///< When a loose file beats an archive.
    QStringList archivePatterns{};
    QStringList formats{}; ///< Ids, some with a version: "tes4 105". Empty if they are not known.
    QStringList stockArchives{}; ///< Globs, in loading order; of several that match, the last one counts.
    QStringList iniNames{}; ///< Later ones override the first.
    QStringList listKeys{};
    QMap<QString, QString> looseSettings{}; ///< What Loose::IfEnabled needs under [Archive].
    QString overrideMarker{}; ///< The extension of a file that lets the archive of its name beat earlier ones.
    QString userDataFolder{}; ///< More loose files, beside the user's ini file.
    bool keepsArchivesApart = false; ///< Each archive has names of its own, so none hides another's file.
    bool hasLocales = false;
    bool hasLocaleFolders = false; ///< Archives also lie in folders such as "enUS".
    PluginRules plugins{};

    QString gameName() const;
    bool readsFormatOf(const Archive &archive) const;
};

/// By id.
const std::vector<LoadRules> &allLoadRules();
/// Ignores case. The error lists the ids.
Result<const LoadRules *> findLoadRules(const QString &gameId);

} // namespace coffer
