#pragma once

#include "core/jobs/compare/compare.h"
#include "core/models/search/filelistmodel.h"

#include <set>

namespace coffer {

/// The files in which two sides differ.
class ComparisonModel : public FileListModel
{
    Q_OBJECT

public:
    enum Column { PathColumn, KindColumn, OldSizeColumn, NewSizeColumn, ColumnCount };

    explicit ComparisonModel(QObject *parent = nullptr);

    /// Null while there is none.
    const std::shared_ptr<const Comparison> &comparison() const { return m_comparison; }
    void setComparison(std::shared_ptr<const Comparison> comparison);
    void setKindShown(Difference::Kind kind, bool isShown);

    size_t differenceCount() const { return m_comparison ? m_comparison->differences.size() : 0; }
    const Difference &difference(size_t file) const { return m_comparison->differences.at(file); }

    const QString &pathOf(size_t file) const override { return difference(file).path; }
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role = Qt::DisplayRole) const override;

private:
    bool isWanted(size_t file) const override;
    bool comesBefore(int column, size_t left, size_t right) const override;
    std::optional<quint64> sizeIn(int column, size_t file) const;

    std::shared_ptr<const Comparison> m_comparison;
    std::set<Difference::Kind> m_hiddenKinds;
};

} // namespace coffer
