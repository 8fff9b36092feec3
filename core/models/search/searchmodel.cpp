#include "core/models/search/searchmodel.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/base/wording.h"

namespace coffer {

namespace {

QString excerptOf(const SearchHit &hit)
{
    return hit.matches.list.empty() ? QString() : hit.matches.list.front().excerpt.whole();
}

QString placeName(const SearchHit &hit)
{
    const QString name = entrypath::fileName(hit.place).toString();
    return hit.isLoose() ? SearchModel::tr("%1 (loose)").arg(name) : name;
}

} // namespace

SearchModel::SearchModel(QObject *parent)
    : FileListModel(parent)
{
}

void SearchModel::clear()
{
    beginResetModel();
    m_hits.clear();
    setFileCount(0);
    endResetModel();
}

void SearchModel::addHits(std::vector<SearchHit> hits)
{
    std::ranges::move(hits, std::back_inserter(m_hits));
    growFileCount(m_hits.size());
}

const ContentMatch *SearchModel::matchAt(const QModelIndex &index) const
{
    const std::vector<ContentMatch> &matches = hit(fileAt(index)).matches.list;
    return matches.empty() ? nullptr : &matches.at(index.parent().isValid() ? index.row() : 0);
}

int SearchModel::columnCount(const QModelIndex &) const
{
    return ColumnCount;
}

QVariant SearchModel::data(const QModelIndex &index, int role) const
{
    return index.isValid() && role == Qt::DisplayRole ? printable(textAt(index)) : FileListModel::data(index, role);
}

QString SearchModel::textAt(const QModelIndex &index) const
{
    const ContentMatch *match = matchAt(index);
    if (index.column() == MatchColumn)
        return match ? match->excerpt.whole() : QString();
    if (index.parent().isValid()) {
        if (index.column() != PathColumn)
            return {};
        return match->line > 0 ? tr("Line %L1").arg(match->line) : tr("Offset %1").arg(hexText(match->range.offset, 1));
    }

    const SearchHit &file = hit(fileAt(index));
    switch (index.column()) {
    case CountColumn:
        return (file.matches.hasMore ? u"%L1+"_s : u"%L1"_s).arg(file.matches.list.size());
    case PlaceColumn:
        return placeName(file);
    case SizeColumn:
        return sizeText(file.source.size());
    default:
        return file.path;
    }
}

QVariant SearchModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::TextAlignmentRole)
        return int((section == CountColumn || section == SizeColumn ? Qt::AlignRight : Qt::AlignLeft)
                   | Qt::AlignVCenter);
    if (role == Qt::DisplayRole)
        return QStringList{tr("File"), tr("Match"), tr("Count"), tr("Found in"), tr("Size")}.value(section);
    return {};
}

int SearchModel::rowCountBelow(size_t file) const
{
    const size_t count = hit(file).matches.list.size();
    return count > 1 ? static_cast<int>(count) : 0;
}

bool SearchModel::comesBefore(int column, size_t left, size_t right) const
{
    const SearchHit &first = hit(left);
    const SearchHit &second = hit(right);
    switch (column) {
    case MatchColumn:
        return entrypath::compareNaturally(excerptOf(first), excerptOf(second)) < 0;
    case CountColumn:
        return first.matches.list.size() < second.matches.list.size();
    case PlaceColumn:
        return entrypath::compareNaturally(entrypath::fileName(first.place), entrypath::fileName(second.place)) < 0;
    default:
        return first.source.size() < second.source.size();
    }
}

} // namespace coffer
