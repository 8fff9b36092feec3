#include "widgets/previews/sound/waveformview.h"

#include "widgets/previews/controls.h"

#include <QMouseEvent>
#include <QPainter>
#include <QStyle>
#include <QStyleOptionFocusRect>

namespace coffer {

namespace {

constexpr int plotMargin = 10;
/// In a tall pane, a higher lane would show no more.
constexpr int highestLane = 240;

} // namespace

WaveformView::WaveformView(QWidget *parent)
    : QAbstractSlider(parent)
{
    setAccessibleName(tr("Position in the sound"));
    setOrientation(Qt::Horizontal);
    setLayoutDirection(Qt::LeftToRight);
    setRange(0, steps);
    setSingleStep(steps / 50);
    setPageStep(steps / 10);
    setTracking(false);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void WaveformView::setWaveform(Waveform waveform)
{
    m_waveform = std::move(waveform);
    update();
}

void WaveformView::paintEvent(QPaintEvent *)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    const int channelCount = m_waveform.channelCount();
    if (channelCount == 0) {
        painter.setPen(fadedInk(palette()));
        painter.drawText(rect(), Qt::AlignCenter, isEnabled() ? tr("This sound is empty.") : QString());
        return;
    }

    const QRectF plot = plotRect();
    const qreal laneHeight = plot.height() / channelCount;
    const int playheadX =
        plotRect().left() + QStyle::sliderPositionFromValue(0, steps, sliderPosition(), plotRect().width());
    for (int channel = 0; channel < channelCount; ++channel) {
        const QRectF lane(plot.left(), plot.top() + channel * laneHeight, plot.width(), laneHeight);
        paintChannel(painter, channel, lane.adjusted(0, 2, 0, -2), playheadX);
    }
    painter.fillRect(QRectF(playheadX - 1, plot.top(), 1, plot.height()), palette().text());

    if (hasFocus()) {
        QStyleOptionFocusRect option;
        option.initFrom(this);
        style()->drawPrimitive(QStyle::PE_FrameFocusRect, &option, &painter, this);
    }
}

void WaveformView::mousePressEvent(QMouseEvent *event)
{
    setSliderDown(event->button() == Qt::LeftButton);
    mouseMoveEvent(event);
}

void WaveformView::mouseMoveEvent(QMouseEvent *event)
{
    if (isSliderDown())
        setSliderPosition(
            QStyle::sliderValueFromPosition(0, steps, event->pos().x() - plotRect().left(), plotRect().width()));
}

void WaveformView::mouseReleaseEvent(QMouseEvent *)
{
    setSliderDown(false);
}

QRect WaveformView::plotRect() const
{
    const int spare = std::max(height() - highestLane * m_waveform.channelCount(), 2 * plotMargin);
    return rect().adjusted(plotMargin, spare / 2, -plotMargin, -spare / 2);
}

void WaveformView::paintChannel(QPainter &painter, int channel, const QRectF &lane, qreal playedUpTo) const
{
    const qreal pixel = 1 / devicePixelRatio();
    const auto heightOf = [&lane](int sample) { return lane.center().y() - sample / 65536.0 * lane.height(); };
    painter.fillRect(QRectF(lane.left(), heightOf(0), lane.width(), pixel), fadedInk(palette(), 0.2F));

    const QColor ahead = palette().color(QPalette::Active, QPalette::Highlight);
    const QColor played = fadedInk(palette(), 0.45F);
    const int columnCount = qRound(lane.width() / pixel);
    Waveform::Peak previous = m_waveform.peak(channel, 0, std::max(columnCount, 1));
    for (int column = 0; column < columnCount; ++column) {
        // Each column reaches to the one before, so that a short sound is a line and not a scatter of dots.
        const Waveform::Peak peak = m_waveform.peak(channel, column, columnCount);
        const qreal top = heightOf(std::max(peak.highest, previous.lowest));
        const qreal bottom = heightOf(std::min(peak.lowest, previous.highest));
        const qreal x = lane.left() + column * pixel;
        painter.fillRect(QRectF(x, top, pixel, bottom - top + 1), x < playedUpTo ? played : ahead);
        previous = peak;
    }
}

} // namespace coffer
