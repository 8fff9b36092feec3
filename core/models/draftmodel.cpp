#include "core/models/draftmodel.h"

#include "core/base/wording.h"
#include "core/content/contenttype.h"

#include <QSet>

namespace coffer {

DraftModel::DraftModel(QObject *parent)
    : PathTreeModel(parent)
{
}

std::shared_ptr<const PathTree> DraftModel::makeTree(const Draft &draft)
{
    std::vector<QString> filePaths(draft.size());
    std::ranges::transform(draft, filePaths.begin(), &DraftEntry::path);
    return std::make_shared<PathTree>(std::move(filePaths));
}

void DraftModel::setDraft(const Draft &draft, std::shared_ptr<const PathTree> tree)
{
    QSet<QString> unchecked;
    for (Node node = paths().folderCount(); node < paths().nodeCount(); ++node) {
        if (m_tallies[node].checkedFiles == 0)
            unchecked.insert(paths().path(node).toString());
    }

    beginResetModel();
    Children rows(tree->folderCount());
    for (const Node node : tree->naturalOrder())
        rows[tree->parent(node)].push_back(node);
    setRows(std::move(tree), std::move(rows));
    m_tallies.assign(paths().nodeCount(), {});
    for (size_t file = 0; file < draft.size(); ++file)
        m_tallies[paths().nodeOfFile(file)] = {1, 1, draft[file].source.size()};
    clearChecks(unchecked);
    sumFolders();
    endResetModel();
    Q_EMIT checksChanged();
}

std::vector<bool> DraftModel::checkedFiles() const
{
    std::vector<bool> checked;
    for (Node node = paths().folderCount(); node < paths().nodeCount(); ++node)
        checked.push_back(m_tallies[node].checkedFiles > 0);
    return checked;
}

void DraftModel::uncheck(const QSet<QString> &filePaths)
{
    clearChecks(filePaths);
    announceChecks();
}

void DraftModel::clearChecks(const QSet<QString> &filePaths)
{
    for (Node node = paths().folderCount(); node < paths().nodeCount() && !filePaths.isEmpty(); ++node) {
        if (filePaths.contains(paths().path(node).toString()))
            setChecked(node, false);
    }
}

void DraftModel::setChecked(Node node, bool checked)
{
    m_tallies[node].checkedFiles = checked ? 1 : 0;
    for (const Node child : childrenOf(node))
        setChecked(child, checked);
}

void DraftModel::sumFolders()
{
    std::fill_n(m_tallies.begin(), paths().folderCount(), Tally());
    for (Node node = paths().nodeCount() - 1; node != PathTree::root; --node) {
        const Tally &tally = m_tallies[node];
        Tally &above = m_tallies[paths().parent(node)];
        above.files += tally.files;
        above.checkedFiles += tally.checkedFiles;
        above.size += tally.checkedFiles > 0 ? tally.size : 0;
    }
}

void DraftModel::announceChecks()
{
    sumFolders();
    for (Node folder = 0; folder < paths().folderCount(); ++folder) {
        if (const std::span<const Node> rows = childrenOf(folder); !rows.empty())
            Q_EMIT dataChanged(indexOf(rows.front()), indexOf(rows.back(), SizeColumn));
    }
    Q_EMIT checksChanged();
}

int DraftModel::columnCount(const QModelIndex &) const
{
    return ColumnCount;
}

QVariant DraftModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Node node = nodeAt(index);
    const Tally &tally = m_tallies[node];
    const bool isName = index.column() == NameColumn;
    if (role == Qt::DisplayRole)
        return isName ? printable(paths().name(node).toString()) : sizeText(tally.size);
    if (role == Qt::TextAlignmentRole)
        return headerData(index.column(), Qt::Horizontal, role);
    if (role == ContentKindRole)
        return int(contentKind(paths().path(node)));
    if (role == Qt::CheckStateRole && isName) {
        if (tally.checkedFiles == 0)
            return Qt::Unchecked;
        return tally.checkedFiles == tally.files ? Qt::Checked : Qt::PartiallyChecked;
    }
    return pathData(node, role);
}

bool DraftModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (!index.isValid() || role != Qt::CheckStateRole)
        return false;
    setChecked(nodeAt(index), value.toInt() != Qt::Unchecked);
    announceChecks();
    return true;
}

QVariant DraftModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::TextAlignmentRole)
        return int((section == NameColumn ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    if (role == Qt::DisplayRole)
        return section == NameColumn ? tr("Name") : tr("Size");
    return {};
}

Qt::ItemFlags DraftModel::flags(const QModelIndex &index) const
{
    const Qt::ItemFlags common = PathTreeModel::flags(index);
    return index.isValid() && index.column() == NameColumn ? common | Qt::ItemIsUserCheckable : common;
}

} // namespace coffer
