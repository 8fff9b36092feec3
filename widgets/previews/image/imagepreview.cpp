#include "widgets/previews/image/imagepreview.h"

#include "core/base/tr.h"
#include "core/content/conversion.h"
#include "core/content/image/imagedecoders.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/image/imagecanvas.h"
#include "widgets/previews/image/surfacechooser.h"
#include "widgets/previews/noticeline.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QToolButton>

namespace coffer {

namespace {

QStringList factsOf(const ImageInfo &info)
{
    QString size = u"%1 × %2"_s.arg(info.size.width()).arg(info.size.height());
    if (info.depth > 1)
        size += u" × %1"_s.arg(info.depth);
    QStringList facts{size, info.formatName};
    if (info.isTexture)
        facts << (info.levelCount > 1 ? ImagePreview::tr("%n mip(s)", nullptr, info.levelCount)
                                      : ImagePreview::tr("no mips"));
    if (!info.faces.isEmpty())
        facts << ImagePreview::tr("cube map");
    if (info.layerCount > 1)
        facts << ImagePreview::tr("%Ln layer(s)", nullptr, info.layerCount);
    return facts;
}

} // namespace

ImagePreview::ImagePreview(QWidget *parent)
    : Preview(parent)
    , m_notice(new NoticeLine(this))
    , m_canvas(new ImageCanvas(this))
    , m_chooser(new SurfaceChooser(this))
    , m_facts(makePlainLabel({}, this))
    , m_pixelFacts(new QLabel(m_canvas))
    , m_exportButton(makeButton(addViewAction(this, u"extract"_s, tr("Export as PNG…")), Qt::ToolButtonTextBesideIcon))
{
    QAction *copy =
        addViewAction(m_canvas, u"copy"_s, tr("&Copy Image"), QKeySequence::keyBindings(QKeySequence::Copy));
    connect(copy, &QAction::triggered, this, [this] { QGuiApplication::clipboard()->setImage(m_picture.pixels); });
    m_canvas->addAction(copy);
    m_canvas->setContextMenuPolicy(Qt::ActionsContextMenu);

    m_pixelFacts->setAutoFillBackground(true);
    m_pixelFacts->setBackgroundRole(QPalette::Window);
    m_pixelFacts->setContentsMargins(barMargins());
    m_pixelFacts->setAttribute(Qt::WA_TransparentForMouseEvents);

    QWidget *header = makeBar(makeChannelButtons() << nullptr << makeZoomButtons());
    stackWidgets(
        this, {header, m_notice, m_canvas, makeBar({m_chooser, nullptr}), makeBar({m_facts, m_exportButton}, m_facts)},
        m_canvas);
    setFocusProxy(m_canvas);

    connect(m_chooser, &SurfaceChooser::indexChanged, this, &ImagePreview::showChoice);
    connect(m_canvas, &ImageCanvas::pixelHovered, this, &ImagePreview::describePixel);
    connect(m_exportButton, &QToolButton::triggered, this, &Preview::exportRequested);
}

void ImagePreview::load(const Source &source, ContentFormat format)
{
    m_isCurrent = false;
    m_decoding.start(
        [source, format, channels = chosenChannels()](JobContext &context) -> Result<Picture> {
            COFFER_LET(file, openImage(source, format, context));
            return completed({file, {}, {}, channels}, context);
        },
        [this, format](const Result<Picture> &picture) {
            if (picture)
                showFile(*picture, findConversion(format).has_value());
            else
                Q_EMIT failed(picture.error());
        });
}

void ImagePreview::stopWork()
{
    m_decoding.abandon();
    m_isCurrent = false;
}

void ImagePreview::clear()
{
    stopWork();
    m_picture = {};
    m_canvas->setImage({});
}

Result<ImagePreview::Picture> ImagePreview::completed(Picture picture, JobContext &context)
{
    if (picture.pixels.isNull()) {
        COFFER_LET(pixels, picture.file->decode(picture.index, context));
        picture.pixels = pixels;
    }
    COFFER_LET(display, DisplayImage::prepare(picture.pixels, picture.channels, context));
    picture.display = display;
    return picture;
}

QList<QWidget *> ImagePreview::makeChannelButtons()
{
    const std::array<std::tuple<QString, QString, Qt::Key>, 4> channels{{
        {tr("Red Channel"), tr("R", "red"), Qt::Key_R},
        {tr("Green Channel"), tr("G", "green"), Qt::Key_G},
        {tr("Blue Channel"), tr("B", "blue"), Qt::Key_B},
        {tr("Alpha Channel"), tr("A", "alpha"), Qt::Key_A},
    }};
    QList<QWidget *> buttons;
    for (const auto &[name, letter, key] : channels) {
        QAction *action = addViewAction(this, {}, name, {key});
        action->setIconText(letter);
        action->setCheckable(true);
        action->setChecked(true);
        connect(action, &QAction::toggled, this, &ImagePreview::showChoice);
        m_channelActions << action;
        buttons << makeButton(action, Qt::ToolButtonTextOnly);
    }
    return buttons;
}

QList<QWidget *> ImagePreview::makeZoomButtons()
{
    QAction *zoomOut = addViewAction(this, u"zoom-out"_s, tr("Zoom &Out"), {Qt::Key_Minus, Qt::CTRL | Qt::Key_Minus});
    QAction *zoomIn =
        addViewAction(this, u"zoom-in"_s, tr("Zoom &In"), {Qt::Key_Plus, Qt::Key_Equal, Qt::CTRL | Qt::Key_Plus});
    QAction *actualSize = addViewAction(this, {}, tr("Actual &Size"), {Qt::Key_1});
    QAction *fit = addViewAction(this, u"zoom-fit"_s, tr("&Fit"), {Qt::Key_0});
    fit->setCheckable(true);
    connect(zoomOut, &QAction::triggered, m_canvas, &ImageCanvas::zoomOut);
    connect(zoomIn, &QAction::triggered, m_canvas, &ImageCanvas::zoomIn);
    connect(actualSize, &QAction::triggered, this, [this] { m_canvas->setZoom(1); });
    connect(fit, &QAction::triggered, m_canvas, &ImageCanvas::fit);
    connect(m_canvas, &ImageCanvas::zoomChanged, this, [this, actualSize, fit] {
        actualSize->setIconText(tr("%1 %").arg(qRound(m_canvas->zoom() * 100)));
        fit->setChecked(m_canvas->isFitting());
    });
    m_canvas->addActions({zoomIn, zoomOut, actualSize, fit});

    QToolButton *percentage = makeButton(actualSize, Qt::ToolButtonTextOnly);
    percentage->setFixedWidth(fontMetrics().horizontalAdvance(tr("%1 %").arg(64'000)) + 8);
    return {makeButton(zoomOut), percentage, makeButton(zoomIn), makeButton(fit)};
}

Channels ImagePreview::chosenChannels() const
{
    const auto isChosen = [this](int index) { return m_channelActions.at(index)->isChecked(); };
    return {isChosen(0), isChosen(1), isChosen(2), isChosen(3)};
}

void ImagePreview::showFile(const Picture &picture, bool canExport)
{
    const ImageInfo &info = picture.file->info();
    m_picture = picture;
    m_isCurrent = true;
    m_chooser->setInfo(info);
    m_chooser->parentWidget()->setVisible(info.levelCount * info.faceCount() * info.layerCount > 1 || info.depth > 1);
    m_exportButton->setVisible(canExport);
    m_notice->hide();
    if (info.isCutOff)
        m_notice->showWarning(tr("The file is cut off; what is whole is shown."));
    m_canvas->setImage(picture.display);
    m_canvas->fit();
    m_pixelFacts->hide();
    m_facts->setText(joinFacts(factsOf(info)));
    m_canvas->setAccessibleDescription(m_facts->text());
    if (picture.channels != chosenChannels())
        showChoice();
    Q_EMIT loaded();
}

void ImagePreview::showChoice()
{
    if (!m_isCurrent)
        return;
    const SurfaceIndex index = m_chooser->index();
    const Picture wanted{m_picture.file, index, index == m_picture.index ? m_picture.pixels : QImage(),
                         chosenChannels()};
    m_decoding.start([wanted](JobContext &context) { return completed(wanted, context); },
                     [this](const Result<Picture> &picture) {
                         if (picture) {
                             m_picture = *picture;
                             m_canvas->setImage(picture->display);
                         } else {
                             m_picture.pixels = {};
                             m_canvas->setMessage(tr("Cannot be shown: %1.").arg(picture.error().cause));
                         }
                     });
}

void ImagePreview::describePixel(QPoint pixel)
{
    m_pixelFacts->setVisible(m_picture.pixels.valid(pixel));
    if (m_pixelFacts->isHidden())
        return;
    const QRgb colour = m_picture.pixels.pixel(pixel);
    const QString place = u"%1, %2"_s.arg(pixel.x()).arg(pixel.y());
    const QString levels =
        tr("R %1  G %2  B %3  A %4").arg(qRed(colour)).arg(qGreen(colour)).arg(qBlue(colour)).arg(qAlpha(colour));
    m_pixelFacts->setText(joinFacts({place, levels}));
    m_pixelFacts->adjustSize();
    m_pixelFacts->move(0, m_canvas->viewport()->height() - m_pixelFacts->height());
}

} // namespace coffer
