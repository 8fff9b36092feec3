#pragma once

#include "core/archive/archivewriter.h"
#include "core/games/packextra.h"

namespace coffer {

/// The user's choices for a new archive. What is left empty is the game's own.
struct PackOptions {
    std::optional<Compression> compression{};
    std::optional<int> level{};
    CodePage codePage{};
    bool numbered = false; ///< Records have ids instead of names.
    bool ignoreAdvice = false; ///< Only the format's own limits hold.
    QVariantMap extras{}; ///< By the keys of Game::extras.
};

/// What one game needs of its archives.
struct Game {
    QString id; ///< As on the command line.
    QString name;
    QString formatName;
    QString extension;
    /// `sizeLimit` is the game's, if it has one and the user heeds it. Fails if the extras do not go together,
    /// or name a file that will not do.
    std::function<Result<std::shared_ptr<const ArchiveWriter>>(const PackOptions &, std::optional<quint64> sizeLimit)>
        makeWriter;
    QList<Compression> compressions{Compression::None}; ///< The usual one first.
    QStringList neverCompressed{}; ///< Globs.
    std::optional<quint64> sizeLimit{};
    bool offersNumbering = false;
    QList<PackExtra> extras{};
    bool ordersByDate = false; ///< An archive's date decides whether its files win over others.
};

/// In the order of the wizard's list.
const std::vector<Game> &games();
/// Ignores case. The error lists the ids.
Result<const Game *> findGame(const QString &id);

} // namespace coffer
