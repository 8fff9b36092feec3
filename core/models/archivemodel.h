#pragma once

#include "core/archive/pathfilter.h"
#include "core/jobs/extract.h"
#include "core/models/entrytree.h"
#include "core/models/pathtreemodel.h"

#include <map>

namespace coffer {

/// An archive as a tree or a flat list. It sorts and filters by itself, which is far quicker than a proxy model.
/// Folders come before files, and their totals cover the files that pass the filter.
class ArchiveModel : public PathTreeModel
{
    Q_OBJECT

public:
    enum Column {
        NameColumn,
        SizeColumn,
        PackedColumn,
        RatioColumn,
        TypeColumn,
        CompressionColumn,
        OffsetColumn,
        ColumnCount
    };

    struct Totals {
        quint64 files = 0;
        quint64 size = 0;
        quint64 storedSize = 0;

        Totals &operator+=(const Totals &other);
    };

    /// The paths that items() gives.
    enum class Paths {
        Whole,
        FromSelection, ///< Without the folders above what is selected, as when dragging in a file manager.
    };

    explicit ArchiveModel(QObject *parent = nullptr);

    void setArchive(ArchivePtr archive);
    void setEntryTree(std::shared_ptr<const EntryTree> tree);
    const ArchivePtr &archive() const { return m_tree->archive(); }
    const EntryTree &entryTree() const { return *m_tree; }

    void setFilter(const PathFilter &filter);
    void setFlat(bool flat);
    bool isFlat() const { return m_isFlat; }

    /// Nothing for a folder.
    std::optional<EntryIndex> entryAt(const QModelIndex &index) const;
    /// The invalid index gives those of the whole archive.
    Totals totals(const QModelIndex &index = {}) const { return totalsOf(nodeAt(index)); }
    /// Files and folders, at all levels.
    qint64 shownCount() const { return std::ranges::count(m_isShown, true); }
    Totals totals(const QItemSelection &selection) const;
    /// The selected files and those shown below selected folders, each once.
    std::vector<ExtractItem> items(const QItemSelection &selection, Paths pathStyle) const;
    /// The selected files and folders that are not below another selected one.
    QStringList outermostPaths(const QItemSelection &selection) const;

    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    void sort(int column, Qt::SortOrder order = Qt::AscendingOrder) override;

private:
    void applyFilter();
    void arrange();
    /// The Type and Compression columns hold a few labels, so those are sorted once and the rows by their rank.
    void rankLabels();
    quint8 labelOf(Node file) const;
    void sortRows(std::span<Node> rows) const;
    quint64 sortKey(Node node) const;

    Totals totalsOf(Node node) const;
    QString text(Node node, int column) const;
    QString changeText(Node node) const;
    /// The selected nodes that are not below another selected one.
    std::vector<Node> outermost(const QItemSelection &selection) const;

    std::shared_ptr<const EntryTree> m_tree = std::make_shared<EntryTree>();
    PathFilter m_filter;
    bool m_isFlat = false;
    int m_sortColumn = NameColumn;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
    std::map<quint8, quint64> m_labelRanks;
    std::vector<bool> m_isShown;
    std::vector<Totals> m_folderTotals{1};
};

} // namespace coffer
