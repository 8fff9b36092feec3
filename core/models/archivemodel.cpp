#include "core/models/archivemodel.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/daggerfall/recordname.h"

#include <QLocale>

#include <array>

namespace coffer {

namespace {

QVariant alignmentOf(int column)
{
    if (column == ArchiveModel::TypeColumn || column == ArchiveModel::CompressionColumn)
        return int(Qt::AlignCenter);
    return int((column == ArchiveModel::NameColumn ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
}

double ratioOf(const ArchiveModel::Totals &totals)
{
    return totals.size == 0 ? 0 : static_cast<double>(totals.storedSize) / static_cast<double>(totals.size);
}

} // namespace

ArchiveModel::Totals &ArchiveModel::Totals::operator+=(const Totals &other)
{
    files += other.files;
    size += other.size;
    storedSize += other.storedSize;
    return *this;
}

ArchiveModel::ArchiveModel(QObject *parent)
    : PathTreeModel(parent)
{
}

void ArchiveModel::setArchive(ArchivePtr archive)
{
    setEntryTree(std::make_shared<EntryTree>(std::move(archive)));
}

void ArchiveModel::setEntryTree(std::shared_ptr<const EntryTree> tree)
{
    beginResetModel();
    m_tree = std::move(tree);
    applyFilter();
    arrange();
    endResetModel();
}

void ArchiveModel::setFilter(const PathFilter &filter)
{
    m_filter = filter;
    setEntryTree(m_tree);
}

void ArchiveModel::setFlat(bool flat)
{
    beginResetModel();
    m_isFlat = flat;
    arrange();
    endResetModel();
}

void ArchiveModel::sort(int column, Qt::SortOrder order)
{
    if (column == m_sortColumn && order == m_sortOrder)
        return;
    Q_EMIT layoutAboutToBeChanged({}, VerticalSortHint);
    m_sortColumn = column;
    m_sortOrder = order;
    arrange();

    const QModelIndexList before = persistentIndexList();
    QModelIndexList after;
    after.reserve(before.size());
    for (const QModelIndex &index : before)
        after << indexOf(nodeAt(index), index.column());
    changePersistentIndexList(before, after);
    Q_EMIT layoutChanged({}, VerticalSortHint);
}

void ArchiveModel::applyFilter()
{
    m_isShown.assign(m_tree->nodeCount(), false);
    m_folderTotals.assign(m_tree->folderCount(), {});
    // Backwards, each node comes before its parent.
    for (Node node = m_tree->nodeCount() - 1; node != PathTree::root; --node) {
        m_isShown[node] = m_filter.matchesEverything()
            || (m_tree->isFolder(node) ? m_folderTotals[node].files > 0 : m_filter.matches(m_tree->path(node)));
        if (m_isShown[node])
            m_folderTotals[m_tree->parent(node)] += totalsOf(node);
    }
}

quint8 ArchiveModel::labelOf(Node file) const
{
    return m_sortColumn == TypeColumn ? quint8(m_tree->kind(file)) : quint8(m_tree->entry(file).compression);
}

void ArchiveModel::rankLabels()
{
    std::map<quint8, QString> texts;
    for (Node file = m_tree->folderCount(); file < m_tree->nodeCount(); ++file) {
        if (!texts.contains(labelOf(file)))
            texts.emplace(labelOf(file), text(file, m_sortColumn).toCaseFolded());
    }
    for (const auto &label : texts)
        m_labelRanks[label.first] =
            std::ranges::count_if(texts, [&](const auto &other) { return other.second < label.second; });
}

void ArchiveModel::arrange()
{
    if (m_sortColumn == TypeColumn || m_sortColumn == CompressionColumn)
        rankLabels();
    Children rows(m_tree->folderCount());
    for (const Node node : m_tree->naturalOrder()) {
        if (m_isShown[node] && !(m_isFlat && m_tree->isFolder(node)))
            rows[m_isFlat ? PathTree::root : m_tree->parent(node)].push_back(node);
    }
    for (std::vector<Node> &siblings : rows) {
        const auto firstFile =
            std::ranges::partition_point(siblings, [this](Node node) { return m_tree->isFolder(node); });
        sortRows({siblings.begin(), firstFile});
        sortRows({firstFile, siblings.end()});
    }
    setRows(m_tree, std::move(rows));
}

void ArchiveModel::sortRows(std::span<Node> rows) const
{
    const bool descending = m_sortOrder == Qt::DescendingOrder;
    if (m_sortColumn <= NameColumn) {
        if (descending)
            std::ranges::reverse(rows);
        return;
    }
    using Keyed = std::pair<quint64, Node>;
    std::vector<Keyed> keyed(rows.size());
    std::ranges::transform(rows, keyed.begin(),
                           [&](Node node) { return Keyed(descending ? ~sortKey(node) : sortKey(node), node); });
    std::ranges::stable_sort(keyed, {}, &Keyed::first);
    std::ranges::transform(keyed, rows.begin(), &Keyed::second);
}

quint64 ArchiveModel::sortKey(Node node) const
{
    switch (m_sortColumn) {
    case SizeColumn:
        return totalsOf(node).size;
    case PackedColumn:
        return totalsOf(node).storedSize;
    case RatioColumn:
        return static_cast<quint64>(ratioOf(totalsOf(node)) * 1e6);
    case TypeColumn:
        return m_tree->isFolder(node) ? totalsOf(node).files : m_labelRanks.at(labelOf(node));
    case CompressionColumn:
        return m_tree->isFolder(node) ? 0 : m_labelRanks.at(labelOf(node));
    default:
        return m_tree->isFolder(node) ? 0 : m_tree->entry(node).offset;
    }
}

std::optional<EntryIndex> ArchiveModel::entryAt(const QModelIndex &index) const
{
    if (m_tree->isFolder(nodeAt(index)))
        return std::nullopt;
    return m_tree->fileOfNode(nodeAt(index));
}

ArchiveModel::Totals ArchiveModel::totalsOf(Node node) const
{
    if (m_tree->isFolder(node))
        return m_folderTotals[node];
    return {1, m_tree->entry(node).size, m_tree->entry(node).storedSize};
}

std::vector<PathTree::Node> ArchiveModel::outermost(const QItemSelection &selection) const
{
    std::vector<Node> nodes;
    std::vector<bool> isSelected(m_tree->nodeCount());
    for (const QItemSelectionRange &range : selection) {
        for (const Node node : childrenOf(nodeAt(range.parent())).subspan(range.top(), range.height())) {
            if (!isSelected[node])
                nodes.push_back(node);
            isSelected[node] = true;
        }
    }
    std::erase_if(nodes, [&](Node node) {
        Node above = m_tree->parent(node);
        while (above != PathTree::root && !isSelected[above])
            above = m_tree->parent(above);
        return above != PathTree::root;
    });
    return nodes;
}

ArchiveModel::Totals ArchiveModel::totals(const QItemSelection &selection) const
{
    Totals sum;
    for (const Node node : outermost(selection))
        sum += totalsOf(node);
    return sum;
}

std::vector<ExtractItem> ArchiveModel::items(const QItemSelection &selection, Paths pathStyle) const
{
    std::vector<ExtractItem> found;
    const std::function<void(Node, qsizetype)> collect = [&](Node node, qsizetype droppedLength) {
        if (!m_tree->isFolder(node))
            found.push_back(
                {m_tree->entry(node).path.mid(droppedLength), Source::fromEntry(archive(), m_tree->fileOfNode(node))});
        for (const Node child : childrenOf(node))
            collect(child, droppedLength);
    };
    for (const Node node : outermost(selection))
        collect(node, pathStyle == Paths::Whole ? 0 : m_tree->path(node).size() - m_tree->name(node).size());
    return found;
}

QStringList ArchiveModel::outermostPaths(const QItemSelection &selection) const
{
    QStringList found;
    for (const Node node : outermost(selection))
        found << m_tree->path(node).toString();
    return found;
}

int ArchiveModel::columnCount(const QModelIndex &) const
{
    return ColumnCount;
}

QString ArchiveModel::text(Node node, int column) const
{
    const Totals sum = totalsOf(node);
    const bool isFolder = m_tree->isFolder(node);
    switch (column) {
    case NameColumn:
        return printable((m_isFlat ? m_tree->path(node) : m_tree->name(node)).toString());
    case SizeColumn:
        return sizeText(sum.size);
    case PackedColumn:
        return sizeText(sum.storedSize);
    case RatioColumn:
        return sum.size == 0 ? QString() : tr("%L1 %").arg(ratioOf(sum) * 100, 0, 'f', 0);
    case TypeColumn:
        return isFolder ? fileCountText(sum.files) : contentKindName(m_tree->kind(node));
    case CompressionColumn:
        return isFolder ? QString() : compressionName(m_tree->entry(node).compression);
    default:
        return isFolder ? QString() : hexText(m_tree->entry(node).offset, 8);
    }
}

QString ArchiveModel::changeText(Node node) const
{
    const Changes changes = m_tree->changes(node);
    if (!changes)
        return {};
    if (m_tree->isFolder(node))
        return tr("changed");
    if (changes.testFlag(Change::Added))
        return tr("added");
    QStringList words;
    if (changes.testFlag(Change::Replaced))
        words << tr("replaced");
    if (changes.testFlag(Change::Renamed))
        words << tr("renamed");
    if (changes.testFlag(Change::OptionsChanged))
        words << tr("options");
    return words.join(u", ");
}

QVariant ArchiveModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Node node = nodeAt(index);
    switch (role) {
    case Qt::DisplayRole:
        return text(node, index.column());
    case Qt::TextAlignmentRole:
        return alignmentOf(index.column());
    case BadgeRole:
    case Qt::AccessibleDescriptionRole:
        return index.column() == NameColumn ? changeText(node) : QString();
    case Qt::WhatsThisRole:
        return index.column() == NameColumn ? daggerfall::explainRecordName(m_tree->name(node)) : QString();
    case ContentKindRole:
        return int(m_tree->isFolder(node) ? ContentKind::Other : m_tree->kind(node));
    default:
        return pathData(node, role);
    }
}

QVariant ArchiveModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    static constexpr std::array titles{QT_TR_NOOP("Name"),  QT_TR_NOOP("Size"), QT_TR_NOOP("Packed"),
                                       QT_TR_NOOP("Ratio"), QT_TR_NOOP("Type"), QT_TR_NOOP("Compression"),
                                       QT_TR_NOOP("Offset")};
    if (orientation != Qt::Horizontal || section < 0 || section >= ColumnCount)
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(section);
    return role == Qt::DisplayRole ? tr(titles.at(section)) : QVariant();
}

Qt::ItemFlags ArchiveModel::flags(const QModelIndex &index) const
{
    if (!index.isValid())
        return {};
    const Qt::ItemFlags common = Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsDragEnabled;
    return m_tree->isFolder(nodeAt(index)) ? common : common | Qt::ItemNeverHasChildren;
}

} // namespace coffer
