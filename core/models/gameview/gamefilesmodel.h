#pragma once

#include "core/jobs/extract.h"
#include "core/models/gameview/gamerows.h"
#include "core/models/pathtreemodel.h"

namespace coffer {

/// A game's files as one tree, each with the copy that wins. Filtering and sorting are GameRows' work.
class GameFilesModel : public PathTreeModel
{
    Q_OBJECT

public:
    /// The paths that items() gives.
    enum class Paths { Whole, FromSelection };

    explicit GameFilesModel(QObject *parent = nullptr);

    void setGameRows(std::shared_ptr<const GameRows> rows);
    /// Null at first.
    const std::shared_ptr<const GameRows> &gameRows() const { return m_rows; }

    /// Nothing for a folder.
    std::optional<FileIndex> fileAt(const QModelIndex &index) const;
    /// What the game gets for the selected files and those shown below selected folders, each once.
    std::vector<ExtractItem> items(const QItemSelection &selection, Paths pathStyle) const;

    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;

private:
    QString folderText(Node node, GameColumn column) const;
    QString fileText(Node node, GameColumn column) const;
    QString hiddenLayersText(FileIndex file) const;
    QString stateText(Node node) const;

    std::shared_ptr<const GameRows> m_rows;
};

} // namespace coffer
