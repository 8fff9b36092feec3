#pragma once

#include "core/jobs/packing/gather.h"

namespace coffer::packing {

/// How a source's paths must change to start at the mod's data folder.
struct DataRoot {
    QString above{}; ///< "MyMod/Data/", which is cut off, if the source lies too high.
    QString below{}; ///< "meshes/", which is put in front, if it lies too low.
    QStringList rivals{}; ///< Several folders that could each be the data folder, as in a mod with options.

    bool moves() const { return !above.isEmpty() || !below.isEmpty(); }
    QString apply(const QString &path) const;
};

/// `knownFolders` are those at the top of the game's data folder, in lower case.
DataRoot findDataRoot(const GatheredSource &source, const QStringList &knownFolders);

/// The data folder on disk, if the source lies somewhere within it.
QString dataFolderAbove(const GatheredSource &source, const QStringList &knownFolders);

} // namespace coffer::packing
