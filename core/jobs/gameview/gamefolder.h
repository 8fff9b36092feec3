#pragma once

#include "core/archive/draft.h"
#include "core/formats/overlay/overlay.h"
#include "core/games/loadorder/precedence.h"

#include <QDir>

namespace coffer {

struct GameViewRequest {
    QString gameId;
    QString dataFolder; ///< The game's own folder will do.
    QStringList inis{}; ///< Or openmw.cfg. If there are none, they are looked for, as is the plugin list.
    QString pluginList{};
    QString locale{}; ///< "de-DE", or empty for the neutral one.
    OpenOptions openOptions{};
    QString home = QDir::homePath();
};

/// A path's position in GameFolder::paths.
using FileIndex = quint32;

/// A file as one layer has it.
struct FileCopy {
    quint64 size = 0; ///< For a patch, of what it makes.
    LayerIndex layer = 0;
    quint32 item = 0; ///< Among the layer's entries or loose files.
    EntryRole::Kind kind = EntryRole::Kind::File;
    std::optional<Reason> neverUsed{}; ///< Why the game passes it over, in any order.
    bool isLocalised = false;
};

struct LayerContent {
    ArchivePtr archive; ///< Null for a data folder, and for an archive that cannot be read.
    Draft looseFiles;
    std::vector<qint64> looseDates; ///< Empty unless dates matter to the game.
};

/// Every copy of every file in a game's archives and data folders, loaded or not. It never changes once it is read.
struct GameFolder {
    LoadOrder order;
    Findings findings; ///< Those of the order too.
    QStringList locales; ///< That some file has.
    std::vector<LayerContent> contents; ///< By layer.
    std::vector<QString> paths;
    std::vector<FileCopy> copies; ///< File by file.
    std::vector<quint32> firstCopies{0}; ///< For each file, and one past the last.

    std::span<const FileCopy> copiesOf(FileIndex file) const;
    const Layer &layerOf(const FileCopy &copy) const { return order.layers[copy.layer]; }
    /// What is stored: for a patch, the difference.
    Source sourceOf(const FileCopy &copy) const;
};

using GameFolderPtr = std::shared_ptr<const GameFolder>;

/// Finds the settings that the request does not name, and reads them. Opens no archive.
Result<LoadOrder> findLoadOrder(const GameViewRequest &request);

/// Reads the settings and the archives' directories, and writes nothing. An unreadable archive is a finding.
Result<GameFolderPtr> readGameFolder(const GameViewRequest &request, JobContext &context);

} // namespace coffer
