#pragma once

#include <QIdentityProxyModel>

#include <Coffer/archivereader.h>

namespace Coffer {

/// An archive's folders and files for Qt's item views. It sorts by itself, far faster than QSortFilterProxyModel.
class COFFER_EXPORT ArchiveItemModel : public QIdentityProxyModel
{
    Q_OBJECT

public:
    /// Further columns follow these, and may change between releases.
    enum Column { NameColumn, SizeColumn, PackedColumn };

    explicit ArchiveItemModel(QObject *parent = nullptr);
    ~ArchiveItemModel() override;

    /// Keeps the archive open for as long as it shows it. A reader that is not open empties the model.
    void setArchive(const ArchiveReader &reader);

    /// The number that ArchiveReader takes; -1 for a folder.
    qsizetype entry(const QModelIndex &index) const;
    /// Of a file or a folder.
    QString path(const QModelIndex &index) const;

private:
    void setSourceModel(QAbstractItemModel *model) override;
};

} // namespace Coffer
