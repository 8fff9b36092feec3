#pragma once

#include "core/jobs/packing/problem.h"

#include <QAbstractListModel>

#include <span>

namespace coffer {

/// The files that break one rule. A row is checked if its fix is applied.
class ProblemListModel : public QAbstractListModel
{
    Q_OBJECT

public:
    using QAbstractListModel::QAbstractListModel;

    /// The caller keeps `problems` alive. With `showsCauses`, each row tells its own.
    void setProblems(std::span<const packing::Problem> problems, bool showsCauses);

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;

Q_SIGNALS:
    /// The row changes only with the next setProblems().
    void fixRequested(const QString &subject, bool fix);

private:
    std::span<const packing::Problem> m_problems;
    bool m_showsCauses = false;
};

/// The file that a problem is about, as it is shown.
QString problemPlace(const packing::Problem &problem);

} // namespace coffer
