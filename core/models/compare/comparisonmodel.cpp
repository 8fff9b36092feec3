#include "core/models/compare/comparisonmodel.h"

#include "core/base/wording.h"

#include <QColor>

namespace coffer {

namespace {

QColor swatchOf(Difference::Kind kind)
{
    constexpr std::array<QRgb, 4> swatches{0x3FA45B, 0xD9534F, 0xEAB030, 0x8A8A8A};
    return swatches.at(static_cast<size_t>(kind));
}

} // namespace

ComparisonModel::ComparisonModel(QObject *parent)
    : FileListModel(parent)
{
}

void ComparisonModel::setComparison(std::shared_ptr<const Comparison> comparison)
{
    beginResetModel();
    m_comparison = std::move(comparison);
    setFileCount(differenceCount());
    endResetModel();
}

void ComparisonModel::setKindShown(Difference::Kind kind, bool isShown)
{
    if (isShown)
        m_hiddenKinds.erase(kind);
    else
        m_hiddenKinds.insert(kind);
    setComparison(m_comparison);
}

int ComparisonModel::columnCount(const QModelIndex &) const
{
    return ColumnCount;
}

QVariant ComparisonModel::data(const QModelIndex &index, int role) const
{
    if (index.column() == KindColumn && role == Qt::DisplayRole)
        return differenceName(difference(fileAt(index)).kind);
    if (index.column() == KindColumn && role == Qt::DecorationRole)
        return swatchOf(difference(fileAt(index)).kind);
    if (index.column() > KindColumn && role == Qt::DisplayRole) {
        const std::optional<quint64> size = sizeIn(index.column(), fileAt(index));
        return size ? sizeText(*size) : QString();
    }
    return FileListModel::data(index, role);
}

QVariant ComparisonModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::TextAlignmentRole)
        return int((section > KindColumn ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    if (role == Qt::DisplayRole)
        return QStringList{tr("File"), tr("Difference"), tr("Old size"), tr("New size")}.value(section);
    return {};
}

bool ComparisonModel::isWanted(size_t file) const
{
    return !m_hiddenKinds.contains(difference(file).kind);
}

bool ComparisonModel::comesBefore(int column, size_t left, size_t right) const
{
    if (column == KindColumn)
        return difference(left).kind < difference(right).kind;
    return sizeIn(column, left) < sizeIn(column, right);
}

std::optional<quint64> ComparisonModel::sizeIn(int column, size_t file) const
{
    const auto &version = column == OldSizeColumn ? difference(file).before : difference(file).after;
    return version && !version->isDeletionMarker ? std::optional(version->source.size()) : std::nullopt;
}

} // namespace coffer
