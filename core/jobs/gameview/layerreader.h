#pragma once

#include "core/games/game.h"
#include "core/jobs/gameview/gamefolder.h"

#include <QSet>

namespace coffer {

struct LayerFiles {
    struct File {
        QString path; ///< What the game asks for.
        QString key;
        FileCopy copy;
    };

    LayerContent content;
    std::vector<File> files;
    QStringList locales;
    Findings findings;
};

/// Lists what an archive or a data folder offers the game. Any number of threads may use it at once.
class LayerReader
{
public:
    /// `archives` are those of openLayers().
    LayerReader(const LoadOrder &order, std::vector<Result<ArchivePtr>> archives);

    /// Fails only if it is cancelled. What cannot be read is a finding.
    Result<LayerFiles> read(LayerIndex layer, JobContext &context) const;

private:
    Result<void> readLooseFiles(LayerIndex layer, LayerFiles &files, JobContext &context) const;
    Result<void> readArchive(LayerIndex layer, LayerFiles &files, JobContext &context) const;
    void addEntry(FileCopy copy, LayerFiles &files, JobContext &context) const;

    const LoadOrder &m_order;
    const Game *m_game = nullptr;
    std::vector<Result<ArchivePtr>> m_archives;
    QSet<QString> m_layerPaths;
};

} // namespace coffer
