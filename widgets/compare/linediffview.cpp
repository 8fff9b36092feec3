#include "widgets/compare/linediffview.h"

#include "core/base/tr.h"
#include "core/models/compare/linediffmodel.h"
#include "widgets/previews/controls.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace coffer {

namespace {

constexpr int diffCellMargin = 6;

/// Translucent, so that it suits a light and a dark palette.
QColor washOf(DiffLine::Kind kind, int alpha)
{
    if (kind == DiffLine::Kind::Context)
        return Qt::transparent;
    QColor wash(kind == DiffLine::Kind::Added ? 0x2EA043 : 0xF85149);
    if (kind == DiffLine::Kind::Heading)
        wash = 0x6E8CB4;
    wash.setAlpha(alpha);
    return wash;
}

class DiffLineDelegate : public QStyledItemDelegate
{
public:
    explicit DiffLineDelegate(LineDiffModel *model)
        : QStyledItemDelegate(model)
        , m_model(model)
    {
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const DiffLine::Kind kind = m_model->lines().at(index.row()).kind;
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const bool isText = index.column() == LineDiffModel::TextColumn;
        const QColor ink =
            isText && kind != DiffLine::Kind::Heading ? option.palette.text().color() : fadedInk(option.palette);
        painter->save();
        painter->fillRect(option.rect, isSelected ? option.palette.highlight().color() : washOf(kind, 40));
        painter->setPen(isSelected ? option.palette.highlightedText().color() : ink);
        painter->setFont(option.font);

        const QRect room = option.rect.adjusted(diffCellMargin, 0, -diffCellMargin, 0);
        if (isText) {
            const Excerpt line = m_model->shownLine(index.row());
            const int start = option.fontMetrics.horizontalAdvance(line.before);
            const int width = option.fontMetrics.horizontalAdvance(line.match);
            painter->fillRect(room.left() + start, room.top(), width, room.height(), washOf(kind, 100));
        }
        painter->drawText(room, (isText ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter | Qt::TextSingleLine,
                          index.data().toString());
        painter->restore();
    }

private:
    const LineDiffModel *m_model;
};

} // namespace

LineDiffView::LineDiffView(QWidget *parent)
    : QTableView(parent)
    , m_model(new LineDiffModel(this))
{
    setAccessibleName(tr("Changed lines"));
    setModel(m_model);
    setItemDelegate(new DiffLineDelegate(m_model));
    setFont(fixedFont());
    setLayoutDirection(Qt::LeftToRight);
    setFrameShape(NoFrame);
    setShowGrid(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(ContiguousSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->hide();
    horizontalHeader()->setStretchLastSection(true);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 2);

    QAction *copy = addViewAction(this, u"copy"_s, tr("&Copy Lines"), QKeySequence::keyBindings(QKeySequence::Copy));
    connect(copy, &QAction::triggered, this, &LineDiffView::copySelectedLines);
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

void LineDiffView::setLines(std::vector<DiffLine> lines)
{
    m_model->setLines(std::move(lines));
    const std::vector<DiffLine> &shown = m_model->lines();
    if (shown.empty())
        return;
    int highestNumber = 0;
    for (const DiffLine &line : shown)
        highestNumber = std::max({highestNumber, line.oldNumber, line.newNumber});
    const auto longest = std::ranges::max_element(
        shown, {}, [](const DiffLine &line) { return line.text.size() + 3 * line.text.count(u'\t'); });
    const auto widthOf = [this](const QString &text) {
        return fontMetrics().horizontalAdvance(text) + 2 * diffCellMargin + 2;
    };

    horizontalHeader()->setStretchLastSection(false);
    for (const int column : {LineDiffModel::OldNumberColumn, LineDiffModel::NewNumberColumn})
        setColumnWidth(column, widthOf(QString::number(highestNumber)));
    setColumnWidth(LineDiffModel::TextColumn, widthOf(m_model->shownLine(longest - shown.begin()).whole()));
    horizontalHeader()->setStretchLastSection(true);
    scrollTo(m_model->index(0, 0));
}

void LineDiffView::copySelectedLines() const
{
    QString text;
    for (const QItemSelectionRange &range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            text += m_model->lines().at(row).withSign() + u'\n';
    }
    if (!text.isEmpty())
        QGuiApplication::clipboard()->setText(text);
}

} // namespace coffer
