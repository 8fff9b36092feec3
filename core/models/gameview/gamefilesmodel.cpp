#include "core/models/gameview/gamefilesmodel.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/contenttype.h"

#include <array>

namespace coffer {

namespace {

QVariant gameColumnAlignment(int column)
{
    return int((GameColumn(column) == GameColumn::Size ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
}

} // namespace

GameFilesModel::GameFilesModel(QObject *parent)
    : PathTreeModel(parent)
{
}

void GameFilesModel::setGameRows(std::shared_ptr<const GameRows> rows)
{
    beginResetModel();
    m_rows = std::move(rows);
    setRows(m_rows->tree(), m_rows->children());
    endResetModel();
}

std::optional<FileIndex> GameFilesModel::fileAt(const QModelIndex &index) const
{
    if (paths().isFolder(nodeAt(index)))
        return std::nullopt;
    return paths().fileOfNode(nodeAt(index));
}

std::vector<ExtractItem> GameFilesModel::items(const QItemSelection &selection, Paths pathStyle) const
{
    std::vector<Node> selected;
    for (const QItemSelectionRange &range : selection) {
        const auto rows = childrenOf(nodeAt(range.parent())).subspan(range.top(), range.height());
        selected.insert(selected.end(), rows.begin(), rows.end());
    }
    // Folders come before what is in them, so they get to take it along.
    std::ranges::sort(selected);

    std::vector<ExtractItem> found;
    std::vector<bool> isTaken(paths().nodeCount());
    const std::function<void(Node, qsizetype)> collect = [&](Node node, qsizetype droppedLength) {
        if (isTaken[node])
            return;
        isTaken[node] = true;
        for (const Node child : childrenOf(node))
            collect(child, droppedLength);
        const GameView &gameView = *m_rows->gameView();
        if (paths().isFolder(node))
            return;
        if (const auto source = gameView.content(gameView.ranking(paths().fileOfNode(node)), 0))
            found.push_back({paths().path(node).mid(droppedLength).toString(), *source});
    };
    for (const Node node : selected)
        collect(node, pathStyle == Paths::Whole ? 0 : paths().path(node).size() - paths().name(node).size());
    return found;
}

int GameFilesModel::columnCount(const QModelIndex &) const
{
    return int(GameColumn::Count);
}

QString GameFilesModel::folderText(Node node, GameColumn column) const
{
    const GameRows::Totals totals = m_rows->totals(node);
    if (column == GameColumn::Winner)
        return fileCountText(totals.files);
    if (column == GameColumn::Hides && totals.conflicts > 0)
        return tr("%Ln conflict(s)", nullptr, int(totals.conflicts));
    return column == GameColumn::Size ? sizeText(totals.size) : QString();
}

QString GameFilesModel::fileText(Node node, GameColumn column) const
{
    const GameView &gameView = *m_rows->gameView();
    const FileIndex file = paths().fileOfNode(node);
    const FileOutcome &outcome = gameView.outcome(file);
    switch (column) {
    case GameColumn::Winner:
        return gameView.folder().layerOf(*outcome.first).name;
    case GameColumn::Hides:
        return hiddenLayersText(file);
    case GameColumn::Why:
        return outcome.reason == Reason::OnlyCopy ? QString() : gameView.explain(gameView.ranking(file), 0);
    default:
        return outcome.first->kind == EntryRole::Kind::DeletionMarker ? QString() : sizeText(outcome.first->size);
    }
}

QString GameFilesModel::hiddenLayersText(FileIndex file) const
{
    const GameView &gameView = *m_rows->gameView();
    const quint32 count = gameView.outcome(file).hiddenCount;
    if (count == 0)
        return {};
    const QString &next = gameView.folder().layerOf(*gameView.ranking(file)[1].copy).name;
    return count == 1 ? next : tr("%1 and %2 more").arg(next, QLocale().toString(count - 1));
}

QString GameFilesModel::stateText(Node node) const
{
    static constexpr std::array words{"", QT_TR_NOOP("patched"), QT_TR_NOOP("deleted"), QT_TR_NOOP("unused"),
                                      QT_TR_NOOP("not loaded")};
    if (paths().isFolder(node))
        return {};
    return tr(words.at(size_t(m_rows->gameView()->outcome(paths().fileOfNode(node)).state)));
}

QVariant GameFilesModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Node node = nodeAt(index);
    const auto column = GameColumn(index.column());
    switch (role) {
    case Qt::DisplayRole:
        if (column == GameColumn::Name)
            return printable(paths().name(node).toString());
        return printable(paths().isFolder(node) ? folderText(node, column) : fileText(node, column));
    case Qt::TextAlignmentRole:
        return gameColumnAlignment(index.column());
    case BadgeRole:
    case Qt::AccessibleDescriptionRole:
        return column == GameColumn::Name ? stateText(node) : QString();
    case ContentKindRole:
        return int(paths().isFolder(node) ? ContentKind::Other : contentKind(paths().path(node)));
    default:
        return pathData(node, role);
    }
}

QVariant GameFilesModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    static constexpr std::array titles{QT_TR_NOOP("Name"), QT_TR_NOOP("Winner"), QT_TR_NOOP("Hides"), QT_TR_NOOP("Why"),
                                       QT_TR_NOOP("Size")};
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return gameColumnAlignment(section);
    return role == Qt::DisplayRole ? tr(titles.at(section)) : QVariant();
}

Qt::ItemFlags GameFilesModel::flags(const QModelIndex &index) const
{
    if (!index.isValid())
        return {};
    const Qt::ItemFlags common = Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsDragEnabled;
    return paths().isFolder(nodeAt(index)) ? common : common | Qt::ItemNeverHasChildren;
}

} // namespace coffer
