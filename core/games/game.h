#pragma once

#include "core/archive/archivewriter.h"
#include "core/games/gamerules.h"
#include "core/games/packextra.h"

namespace coffer {

/// The user's choices for a new archive. What is left empty is the game's own.
struct PackOptions {
    std::optional<Compression> compression{};
    std::optional<int> level{};
    CodePage codePage{};
    bool numbered = false; ///< Records have ids instead of names.
    bool ignoreAdvice = false; ///< Only the limits of the format, and the size past which the game fails, hold.
    QVariantMap extras{}; ///< By the keys of Game::extras.
    bool texturesOnly = false; ///< Set by planPack(), for formats that have a kind of archive for textures.
};

/// What one game needs of its archives: its entry in resources/games.json, and what its format adds.
struct Game {
    QString id{}; ///< As on the command line.
    QString name{};
    QString formatName{};
    QString extension{};
    /// `sizeLimit` is the game's, if it has one and the user heeds it. Fails if the extras do not go together,
    /// or name a file that will not do.
    std::function<Result<std::shared_ptr<const ArchiveWriter>>(const PackOptions &, std::optional<quint64> sizeLimit)>
        makeWriter{};
    QList<Compression> compressions{Compression::None}; ///< The usual one first.
    QStringList neverCompressed{}; ///< Globs.
    std::optional<quint64> sizeLimit{};
    bool sizeLimitIsAdvice = false; ///< The game's tools have the limit, and the game itself does not.
    bool offersNumbering = false;
    QList<PackExtra> extras{};
    bool ordersByDate = false; ///< An archive's date decides whether its files win over others.
    bool findsByPosition = false; ///< The order of the records matters.
    /// Set if textures need an archive of their own kind, which is always compressed with this.
    std::optional<Compression> textureCompression{};
    ContentRules content{};
    LoadingRules loading{};
    std::optional<EmptyPluginRules> emptyPlugin{};

    std::optional<quint64> sizeLimitWith(const PackOptions &options) const
    {
        return options.ignoreAdvice && sizeLimitIsAdvice ? std::nullopt : sizeLimit;
    }
};

/// In the order of the wizard's list.
const std::vector<Game> &games();
/// Ignores case. The error lists the ids.
Result<const Game *> findGame(const QString &id);

/// Why the game would not use a file at this normalized path from an archive; nothing if it would. Takes about a
/// microsecond.
std::optional<QString> whyIgnoredWhenPacked(const Game &game, QStringView path);

} // namespace coffer
