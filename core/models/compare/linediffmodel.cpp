#include "core/models/compare/linediffmodel.h"

#include "core/base/tr.h"
#include "core/base/wording.h"

namespace coffer {

namespace {

constexpr qsizetype longestShownPart = 1000;
constexpr qsizetype shownLeadOfLongLine = 30;

QString shownPart(QStringView part)
{
    QString text = part.left(longestShownPart).toString();
    if (part.size() > longestShownPart)
        text += u'…';
    return printable(text.replace(u'\t', u"    "_s));
}

} // namespace

void LineDiffModel::setLines(std::vector<DiffLine> lines)
{
    beginResetModel();
    m_lines = std::move(lines);
    endResetModel();
}

Excerpt LineDiffModel::shownLine(int row) const
{
    const DiffLine &line = m_lines.at(row);
    const QStringView text = line.text;
    const QStringView lead = text.left(line.changeStart);
    const QString sign = line.sign().isEmpty() ? QString() : line.sign() + u' ';
    return {
        sign + (lead.size() > longestShownPart ? u'…' + shownPart(lead.right(shownLeadOfLongLine)) : shownPart(lead)),
        shownPart(text.mid(line.changeStart, line.changeSize)),
        shownPart(text.mid(line.changeStart + line.changeSize))};
}

int LineDiffModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_lines.size());
}

int LineDiffModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant LineDiffModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid() || role != Qt::DisplayRole)
        return {};
    if (index.column() == TextColumn)
        return shownLine(index.row()).whole();
    const DiffLine &line = m_lines.at(index.row());
    const int number = index.column() == OldNumberColumn ? line.oldNumber : line.newNumber;
    return number > 0 ? QString::number(number) : QString();
}

QVariant LineDiffModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("Old line"), tr("New line"), tr("Text")}.value(section);
}

} // namespace coffer
