#pragma once

#include "core/jobs/gameview/gameview.h"

#include <QAbstractTableModel>

namespace coffer {

/// A game's archives and data folders, the strongest first. The user can move them and turn them off, which changes
/// nothing on the disk.
class LoadOrderModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { NameColumn, WinsColumn, LossesColumn, ColumnCount };
    /// QString: why the game loads it, or does not.
    static constexpr int originRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    /// What the user has arranged stays, if the game's own order is as before.
    void setFolder(GameFolderPtr folder);
    /// For the numbers of wins and losses.
    void setGameView(GameViewPtr gameView);

    const Arrangement &arrangement() const { return m_arrangement; }
    bool isArrangedByHand() const { return m_folder && m_arrangement != arrangementOf(m_folder->order); }
    void move(int from, int to);
    void restoreGameOrder();

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;

    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    QStringList mimeTypes() const override;
    QMimeData *mimeData(const QModelIndexList &indexes) const override;
    bool dropMimeData(const QMimeData *dropped, Qt::DropAction action, int row, int column,
                      const QModelIndex &parent) override;

Q_SIGNALS:
    /// By the user.
    void rearranged();

private:
    QString text(const LayerPlace &place, int column) const;
    QString originText(const LayerPlace &place) const;

    GameFolderPtr m_folder;
    GameViewPtr m_gameView;
    Arrangement m_arrangement;
};

} // namespace coffer
