#include "core/models/archivemodel.h"
#include "library/archivereader_p.h"

#include <Coffer/archiveitemmodel.h>

using namespace coffer;

namespace Coffer {

static_assert(int(ArchiveItemModel::NameColumn) == ArchiveModel::NameColumn
                  && int(ArchiveItemModel::SizeColumn) == ArchiveModel::SizeColumn
                  && int(ArchiveItemModel::PackedColumn) == ArchiveModel::PackedColumn,
              "the public columns are promised to stay");

ArchiveItemModel::ArchiveItemModel(QObject *parent)
    : QIdentityProxyModel(parent)
{
    QIdentityProxyModel::setSourceModel(new ArchiveModel(this));
}

ArchiveItemModel::~ArchiveItemModel() = default;

void ArchiveItemModel::setArchive(const ArchiveReader &reader)
{
    static_cast<ArchiveModel *>(sourceModel())
        ->setEntryTree(reader.isOpen() ? std::make_shared<EntryTree>(reader.m_private->archive)
                                       : std::make_shared<EntryTree>());
}

qsizetype ArchiveItemModel::entry(const QModelIndex &index) const
{
    const std::optional<EntryIndex> found = static_cast<ArchiveModel *>(sourceModel())->entryAt(mapToSource(index));
    return found ? qsizetype(*found) : -1;
}

QString ArchiveItemModel::path(const QModelIndex &index) const
{
    return index.siblingAtColumn(NameColumn).data(ArchiveModel::PathRole).toString();
}

void ArchiveItemModel::setSourceModel(QAbstractItemModel *)
{
    qWarning("Coffer::ArchiveItemModel takes no source model; use setArchive()");
}

} // namespace Coffer
