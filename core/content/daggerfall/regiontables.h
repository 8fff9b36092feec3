#pragma once

#include "core/content/conversion.h"
#include "core/content/daggerfall/region.h"
#include "core/content/sheet/table.h"

namespace coffer::daggerfall {

/// The names in the BLOCKS.BSA of a folder.
class BlockCatalogue
{
public:
    BlockCatalogue() = default;
    /// Is empty if the archive is missing or cannot be opened.
    BlockCatalogue(const QString &folder, const ArchiveOpener &opener);

    /// Empty where there is no archive.
    const QString &archivePath() const { return m_archivePath; }
    bool contains(const QString &name) const { return m_names.contains(name); }
    /// The name, or where the archive lacks it, that of a block with the same prefix and number.
    QString resolve(const QString &name) const;

private:
    QString m_archivePath;
    QSet<QString> m_names;
    QHash<QString, QString> m_standIns;
};

/// A row for each location, in their order.
Table locationTable(const Locations &locations, bool namesRegions);
/// The same with all that is known, the names of the blocks included.
Table fullLocationTable(const Locations &locations, const BlockCatalogue &catalogue);
/// The blocks of a location and of its dungeon.
Table blockTable(const Location &location, const BlockCatalogue &catalogue);

} // namespace coffer::daggerfall
