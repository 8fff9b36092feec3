#pragma once

#include "core/games/loadorder/loadorder.h"

namespace coffer {

/// A layer's position in LoadOrder::layers.
using LayerIndex = quint32;

/// A layer as the user has arranged it.
struct LayerPlace {
    LayerIndex layer;
    bool isOn;
    bool isMoved = false; ///< If it is a data folder, the dates of its files no longer count.

    bool operator==(const LayerPlace &) const = default;
};

/// Every layer once, the strongest first.
using Arrangement = std::vector<LayerPlace>;

/// The game's own.
Arrangement arrangementOf(const LoadOrder &order);
void moveByHand(Arrangement &arrangement, size_t from, size_t to);
/// Puts the `preferred` layers on top, the first one highest, and turns those in `without` off. A layer goes by its
/// name or its path, and "loose" stands for every data folder.
Result<Arrangement> arrangeByName(const LoadOrder &order, const QStringList &preferred, const QStringList &without);

/// Why one copy of a file is used rather than another.
enum class Reason : quint8 {
    OnlyCopy,
    ByHand,
    NewerArchive,
    SameDate,
    NewerLooseFile,
    OlderLooseFile,
    LooseFile,
    LooseFilesOff,
    LaterFolder,
    ListedLater,
    ListedFirst,
    LaterPlugin,
    EarlierPlugin,
    SamePlugin,
    PluginAfterList,
    ListBeforePlugin,
    OverrideMarker,
    HigherPriority,
    AssumedOrder,
    SameLayer,
    Locale,
    Deleted,
    Patched,
    NothingToPatch,
    OtherLocale,
    IgnoredWhenPacked,
    Unreachable,
    NotLoaded,
};

/// Stable, for scripts: "later-plugin".
QString reasonId(Reason reason);
/// "B.esp loads after A.esp".
QString reasonText(Reason reason, const Layer &winner, const Layer &loser);

/// One copy of a file, in a layer that is on.
struct Contender {
    LayerPlace place;
    size_t position; ///< Of that place in the arrangement.
    qint64 modified; ///< That of a loose file; of a packed one, its archive's.
};

/// Whether a loose file gives way to the archive after it in the arrangement.
bool losesByDate(const LoadOrder &order, const Contender &loose, const Contender &packed);
Reason whyFirst(const LoadOrder &order, const Contender &winner, const Contender &loser);

} // namespace coffer
