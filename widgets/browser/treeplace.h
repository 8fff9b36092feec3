#pragma once

#include "core/models/archivemodel.h"

#include <QSet>

namespace coffer {

/// Where the user is in a tree, kept as paths, since an edit numbers the nodes anew.
class TreePlace
{
public:
    TreePlace(const ArchiveModel &model, const QSet<PathTree::Node> &expanded, const QItemSelectionModel &selection);

    /// Open folders stay open under their new paths.
    void followMoves(const QStringList &from, const QStringList &to);

    QSet<PathTree::Node> expandedIn(const PathTree &tree) const;
    /// The same row or, if that is gone, the one that has taken its place.
    QModelIndex currentIn(const ArchiveModel &model) const;
    /// What is left of the selection, or else the current row.
    QItemSelection selectionIn(const ArchiveModel &model) const;

private:
    struct Step {
        QString path;
        int row;
    };

    QStringList m_expanded; ///< As keys.
    QStringList m_selected;
    QList<Step> m_wayToCurrent; ///< From the top.
};

} // namespace coffer
