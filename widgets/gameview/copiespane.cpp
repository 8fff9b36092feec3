#include "widgets/gameview/copiespane.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "widgets/common/icons.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/previewpane.h"

#include <QDateTime>
#include <QHeaderView>
#include <QLabel>
#include <QSplitter>
#include <QStackedLayout>
#include <QTreeWidget>

namespace coffer {

namespace {

class CopyList : public QTreeWidget
{
public:
    explicit CopyList(std::function<void()> drag)
        : m_drag(std::move(drag))
    {
    }

protected:
    void startDrag(Qt::DropActions) override { m_drag(); }

private:
    std::function<void()> m_drag;
};

QString fateText(Standing::Fate fate)
{
    static constexpr std::array words{
        QT_TRANSLATE_NOOP("coffer::CopiesPane", "Wins"), QT_TRANSLATE_NOOP("coffer::CopiesPane", "Is patched"),
        QT_TRANSLATE_NOOP("coffer::CopiesPane", "Hidden"), QT_TRANSLATE_NOOP("coffer::CopiesPane", "Unused")};
    return CopiesPane::tr(words.at(size_t(fate)));
}

/// Empty for an ordinary file.
QString copyKindText(const FileCopy &copy)
{
    if (copy.kind == EntryRole::Kind::File)
        return {};
    return copy.kind == EntryRole::Kind::Patch ? CopiesPane::tr("patch file") : CopiesPane::tr("deletion marker");
}

QString copySourceText(const GameFolder &folder, const FileCopy &copy)
{
    QString name = printable(folder.layerOf(copy).name);
    if (!copy.isLocalised)
        return name;
    return u"%1 (%2)"_s.arg(name, entryRole(*folder.contents[copy.layer].archive, copy.item).locale);
}

} // namespace

CopiesPane::CopiesPane(QWidget *parent)
    : QWidget(parent)
    , m_pages(new QStackedLayout(this))
    , m_list(new CopyList([this] { dragCurrent(); }))
    , m_sides{makeSide(), makeSide()}
{
    m_list->setObjectName(u"copies"_s);
    m_list->setAccessibleName(tr("Copies of the file"));
    m_list->setToolTip(tr("Select a copy to see it beside the winner, or two to see those."));
    m_list->setHeaderLabels({tr("Copy in"), tr("Outcome"), tr("Content"), tr("Why"), tr("Size")});
    m_list->headerItem()->setTextAlignment(SizeColumn, Qt::AlignRight | Qt::AlignVCenter);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setAllColumnsShowFocus(true);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setDragDropMode(QAbstractItemView::DragOnly);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_list->header()->setSectionResizeMode(WhyColumn, QHeaderView::Stretch);

    auto *previews = new QSplitter;
    previews->setChildrenCollapsible(false);
    for (const Side &side : m_sides)
        previews->addWidget(side.box);
    previews->setSizes({5000, 5000});
    auto *filePage = new QWidget;
    stackWidgets(filePage, {m_list, previews}, previews);

    QLabel *hint = makePlainLabel(tr("Select a file to see its copies."));
    hint->setAlignment(Qt::AlignCenter);
    hint->setEnabled(false);
    m_pages->addWidget(hint);
    m_pages->addWidget(filePage);

    connect(m_list, &QTreeWidget::itemSelectionChanged, this, &CopiesPane::updatePreviews);
    connect(m_list, &QTreeWidget::activated, this, [this](const QModelIndex &index) {
        Q_EMIT copyActivated(m_gameView->folder().sourceOf(*m_ranking[index.row()].copy));
    });
}

CopiesPane::Side CopiesPane::makeSide()
{
    const Side side{new QWidget, makeHeadingLabel({}), new PreviewPane};
    side.heading->setContentsMargins(barMargins());
    side.heading->setAutoFillBackground(true);
    side.heading->setBackgroundRole(QPalette::Midlight);
    // Or else the wider of the two previews would take the room of the other.
    side.box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    stackWidgets(side.box, {side.heading, side.preview}, side.preview);
    return side;
}

void CopiesPane::showFile(const GameViewPtr &gameView, std::optional<FileIndex> file)
{
    if (gameView == m_gameView && file == m_file)
        return;
    m_comparing.abandon();
    m_previewedRanks = {};
    m_gameView = file ? gameView : nullptr;
    m_file = file.value_or(0);
    m_ranking = file ? gameView->ranking(*file) : Ranking();
    m_pages->setCurrentIndex(file ? 1 : 0);
    fillList();
    updatePreviews();
    if (m_ranking.size() > 1)
        compareCopies();
}

void CopiesPane::fillList()
{
    const QSignalBlocker blocker(m_list);
    m_list->clear();
    for (size_t rank = 0; rank < m_ranking.size(); ++rank) {
        const Standing &standing = m_ranking[rank];
        const FileCopy &copy = *standing.copy;
        const GameFolder &folder = m_gameView->folder();
        auto *item = new QTreeWidgetItem(m_list,
                                         {copySourceText(folder, copy), fateText(standing.fate), copyKindText(copy),
                                          printable(m_gameView->explain(m_ranking, rank))});
        item->setIcon(SourceColumn, namedIcon(folder.layerOf(copy).isLoose() ? u"folder"_s : u"archive"_s));
        item->setToolTip(WhyColumn, plainToolTip(item->text(WhyColumn)));
        item->setTextAlignment(SizeColumn, Qt::AlignRight | Qt::AlignVCenter);
        if (copy.kind != EntryRole::Kind::DeletionMarker)
            item->setText(SizeColumn, sizeText(copy.size));
    }
    // The previews stay in place from one file to the next, unless there are many copies.
    const int rows = std::clamp(m_list->topLevelItemCount(), 3, 5);
    m_list->setFixedHeight(m_list->header()->sizeHint().height() + rows * std::max(m_list->sizeHintForRow(0), 0) + 2);
}

void CopiesPane::compareCopies()
{
    m_comparing.start(
        [gameView = m_gameView, file = m_file](JobContext &context) {
            return CopyContent::compare(gameView->folder(), {&file, 1}, context);
        },
        [this](const Result<CopyContent> &content) {
            if (content && content->findings().empty())
                showLikeness(*content);
            else
                Q_EMIT comparisonFailed(content ? content->findings().front().detail : content.error());
        });
}

void CopiesPane::showLikeness(const CopyContent &content)
{
    const FileCopy &strongest = *m_ranking.front().copy;
    for (size_t rank = 1; rank < m_ranking.size(); ++rank) {
        const FileCopy &copy = *m_ranking[rank].copy;
        if (copy.kind == EntryRole::Kind::File && strongest.kind == EntryRole::Kind::File)
            m_list->topLevelItem(int(rank))->setText(ContentColumn,
                                                     content.areSame(copy, strongest) ? tr("same") : tr("differs"));
    }
}

void CopiesPane::updatePreviews()
{
    std::vector<size_t> ranks;
    for (size_t rank = 0; rank < m_ranking.size(); ++rank) {
        if (m_list->topLevelItem(int(rank))->isSelected())
            ranks.push_back(rank);
    }
    for (size_t rank = 0; rank < m_ranking.size() && ranks.size() < m_sides.size(); ++rank) {
        if (std::ranges::count(ranks, rank) == 0)
            ranks.push_back(rank);
    }
    std::ranges::sort(ranks);

    for (size_t index = 0; index < m_sides.size(); ++index) {
        const Side &side = m_sides.at(index);
        const bool isUsed = index < ranks.size();
        side.box->setVisible(isUsed);
        if (!isUsed)
            side.preview->showDetails({}, {});
        else if (std::exchange(m_previewedRanks.at(index), ranks[index]) != ranks[index])
            preview(side, ranks[index]);
    }
}

void CopiesPane::preview(const Side &side, size_t rank)
{
    const GameFolder &folder = m_gameView->folder();
    const Standing &standing = m_ranking[rank];
    const FileCopy &copy = *standing.copy;
    const QString heading = tr("%1: %2").arg(fateText(standing.fate), copySourceText(folder, copy));
    side.heading->setText(heading);
    side.preview->setAccessibleName(heading);
    if (const std::optional<Source> content = m_gameView->content(m_ranking, rank))
        side.preview->showEntry(*content, folder.paths[m_file], detailsOf(copy));
    else
        side.preview->showDetails(tr("This %1 has no content to show.").arg(copyKindText(copy)), detailsOf(copy));
}

Properties CopiesPane::detailsOf(const FileCopy &copy) const
{
    const GameFolder &folder = m_gameView->folder();
    const Layer &layer = folder.layerOf(copy);
    const LayerContent &content = folder.contents[copy.layer];
    Properties details{{u"file"_s, layer.isLoose() ? tr("File") : tr("Archive"),
                        QDir::toNativeSeparators(layer.isLoose() ? folder.sourceOf(copy).filePath() : layer.path)}};
    if (folder.order.rules->loose == LoadRules::Loose::IfNewer) {
        const auto date =
            QDateTime::fromSecsSinceEpoch(layer.isLoose() ? content.looseDates[copy.item] : layer.modified);
        details << Property{u"modified"_s, tr("Modified"), date.toString(u"yyyy-MM-dd HH:mm:ss"_s)};
    }
    if (content.archive)
        return details + content.archive->entryDetails(copy.item);
    return details << Property{u"size"_s, tr("Size"), exactSizeText(copy.size)};
}

void CopiesPane::dragCurrent()
{
    const int row = m_list->currentIndex().row();
    if (const std::optional<Source> content = row < 0 ? std::nullopt : m_gameView->content(m_ranking, row))
        Q_EMIT dragRequested({{entrypath::fileName(m_gameView->folder().paths[m_file]).toString(), *content}});
}

} // namespace coffer
