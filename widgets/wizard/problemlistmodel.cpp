#include "widgets/wizard/problemlistmodel.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/plaintext.h"

#include <QDir>

namespace coffer {

using namespace packing;

namespace {

bool isDecidedAlone(const Problem &problem)
{
    return problem.canBeUndone && problem.fix != Fix::None && problem.fix != Fix::Split
        && problem.fix != Fix::ChangeCodePage;
}

} // namespace

QString problemPlace(const Problem &problem)
{
    const Error &detail = problem.finding.detail;
    return printable(detail.entry.isEmpty() ? QFileInfo(detail.file).fileName() : detail.entry);
}

void ProblemListModel::setProblems(std::span<const Problem> problems, bool showsCauses)
{
    m_showsCauses = showsCauses;
    // After a fix the rows are the same, and the view should keep its place.
    if (problems.size() == m_problems.size() && !problems.empty()) {
        m_problems = problems;
        Q_EMIT dataChanged(index(0), index(rowCount() - 1));
        return;
    }
    beginResetModel();
    m_problems = problems;
    endResetModel();
}

int ProblemListModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_problems.size());
}

QVariant ProblemListModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Problem &problem = m_problems[index.row()];
    const Error &detail = problem.finding.detail;
    if (role == Qt::DisplayRole) {
        // Says what the check box does, which is the opposite of one on the page of files.
        const QString place = isDecidedAlone(problem) ? tr("%1: %2").arg(fixCaption(problem.fix), problemPlace(problem))
                                                      : problemPlace(problem);
        return m_showsCauses ? tr("%1 (%2)").arg(place, printable(detail.cause)) : place;
    }
    if (role == Qt::ToolTipRole)
        return plainToolTip(printable(problem.outcome().detail.message()));
    if (role == Qt::CheckStateRole && isDecidedAlone(problem))
        return problem.isFixed ? Qt::Checked : Qt::Unchecked;
    return {};
}

bool ProblemListModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable))
        return false;
    Q_EMIT fixRequested(m_problems[index.row()].subject(), value.toInt() != Qt::Unchecked);
    return true;
}

Qt::ItemFlags ProblemListModel::flags(const QModelIndex &index) const
{
    const Qt::ItemFlags common = QAbstractListModel::flags(index);
    return index.isValid() && isDecidedAlone(m_problems[index.row()]) ? common | Qt::ItemIsUserCheckable : common;
}

} // namespace coffer
