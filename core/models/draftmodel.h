#pragma once

#include "core/archive/draft.h"
#include "core/models/pathtreemodel.h"

namespace coffer {

/// The files that could be packed, as a tree with a check box each. A folder's size is that of its checked files.
class DraftModel : public PathTreeModel
{
    Q_OBJECT

public:
    enum Column { NameColumn, SizeColumn, ColumnCount };

    explicit DraftModel(QObject *parent = nullptr);

    /// The slow part of setDraft(), for another thread.
    static std::shared_ptr<const PathTree> makeTree(const Draft &draft);
    /// Checks all files, except paths that were unchecked in the draft before.
    void setDraft(const Draft &draft, std::shared_ptr<const PathTree> tree);

    /// By position in the draft.
    std::vector<bool> checkedFiles() const;
    void uncheck(const QSet<QString> &filePaths);

    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;

Q_SIGNALS:
    void checksChanged();

private:
    struct Tally {
        quint32 files = 0;
        quint32 checkedFiles = 0;
        quint64 size = 0; ///< A file's own, checked or not.
    };

    void setChecked(Node node, bool checked);
    void clearChecks(const QSet<QString> &filePaths);
    void sumFolders();
    void announceChecks();

    std::vector<Tally> m_tallies{1};
};

} // namespace coffer
