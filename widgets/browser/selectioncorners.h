#pragma once

#include <QItemSelectionModel>

namespace coffer {

/// For a view's selectedIndexes(), which it calls before each drag just to see if there are any. Listing every cell
/// would stall the gesture.
inline QModelIndexList selectionCorners(const QItemSelectionModel &selection)
{
    QModelIndexList corners;
    for (const QItemSelectionRange &range : selection.selection())
        corners << range.topLeft();
    return corners;
}

} // namespace coffer
