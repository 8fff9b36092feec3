#include "widgets/compare/imagediffview.h"

#include "core/base/tr.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/image/imagecanvas.h"

#include <QAction>
#include <QGridLayout>
#include <QLabel>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QToolButton>

namespace coffer {

namespace {

Result<ImageDiffView::Panel> panelOf(const ImageDifference::Side &side, JobContext &context)
{
    const ImageInfo &info = side.info;
    QStringList facts{u"%1 × %2"_s.arg(info.size.width()).arg(info.size.height()), info.formatName};
    if (info.isTexture)
        facts << (info.levelCount > 1 ? ImageDiffView::tr("%n mip(s)", nullptr, info.levelCount)
                                      : ImageDiffView::tr("no mips"));
    COFFER_LET(picture, DisplayImage::prepare(side.picture, {}, context));
    return ImageDiffView::Panel{picture, joinFacts(facts)};
}

} // namespace

Result<ImageDiffView::Panels> ImageDiffView::prepare(const ImageDifference &difference, JobContext &context)
{
    COFFER_LET(before, panelOf(difference.before, context));
    COFFER_LET(after, panelOf(difference.after, context));
    COFFER_LET(map, DisplayImage::prepare(difference.map, {}, context));
    return Panels{before, after, {map, tr("Black where they agree")}};
}

ImageDiffView::ImageDiffView(QWidget *parent)
    : QWidget(parent)
{
    auto *panels = new QWidget;
    auto *grid = new QGridLayout(panels);
    grid->setContentsMargins(barMargins());
    const QStringList captions{tr("Old"), tr("New"), tr("Difference")};
    for (int column = 0; column < captions.size(); ++column) {
        ImageCanvas *canvas = m_canvases.at(column) = new ImageCanvas;
        canvas->setAccessibleName(captions[column]);
        m_facts.at(column) = makePlainLabel();
        grid->addWidget(makeHeadingLabel(captions[column]), 0, column);
        grid->addWidget(m_facts.at(column), 1, column);
        grid->addWidget(canvas, 2, column);
        grid->setColumnStretch(column, 1);
        connect(canvas, &ImageCanvas::zoomChanged, this, [this, canvas] { follow(canvas); });
        for (const QScrollBar *bar : {canvas->horizontalScrollBar(), canvas->verticalScrollBar()})
            connect(bar, &QScrollBar::valueChanged, this, [this, canvas] { follow(canvas); });
    }
    grid->setRowStretch(2, 1);

    const auto zoomButton = [this](const QString &icon, const QString &text, const QList<QKeySequence> &keys,
                                   void (ImageCanvas::*zoom)()) {
        QAction *action = addViewAction(this, icon, text, keys);
        connect(action, &QAction::triggered, m_canvases.front(), zoom);
        return makeButton(action);
    };
    QWidget *buttons =
        makeBar({nullptr, zoomButton(u"zoom-out"_s, tr("Zoom &Out"), {Qt::Key_Minus}, &ImageCanvas::zoomOut),
                 zoomButton(u"zoom-in"_s, tr("Zoom &In"), {Qt::Key_Plus, Qt::Key_Equal}, &ImageCanvas::zoomIn),
                 zoomButton(u"zoom-fit"_s, tr("&Fit"), {Qt::Key_0}, &ImageCanvas::fit)});
    stackWidgets(this, {panels, buttons}, panels);
}

void ImageDiffView::setPanels(const Panels &panels)
{
    const QScopedValueRollback guard(m_isFollowing, true);
    for (size_t index = 0; index < panels.size(); ++index) {
        m_canvases.at(index)->setImage(panels.at(index).picture);
        m_canvases.at(index)->fit();
        m_facts.at(index)->setText(panels.at(index).facts);
    }
}

void ImageDiffView::follow(const ImageCanvas *leader)
{
    if (m_isFollowing)
        return;
    const QScopedValueRollback guard(m_isFollowing, true);
    for (ImageCanvas *canvas : m_canvases) {
        if (canvas == leader || canvas->imageRect().isEmpty())
            continue;
        if (leader->isFitting()) {
            canvas->fit();
            continue;
        }
        // Pictures of two sizes are shown equally wide, so that the same detail lies at the same place.
        canvas->setZoom(canvas->zoom() * leader->imageRect().width() / canvas->imageRect().width());
        canvas->horizontalScrollBar()->setValue(leader->horizontalScrollBar()->value());
        canvas->verticalScrollBar()->setValue(leader->verticalScrollBar()->value());
    }
}

} // namespace coffer
