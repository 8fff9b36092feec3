#pragma once

#include "core/content/sound/waveform.h"

#include <QAbstractSlider>

namespace coffer {

/// A sound's outline, which is also the slider for the place in it. It has `steps` steps whatever the length.
class WaveformView : public QAbstractSlider
{
    Q_OBJECT

public:
    static constexpr int steps = 100'000;

    explicit WaveformView(QWidget *parent = nullptr);

    void setWaveform(Waveform waveform);

    QSize minimumSizeHint() const override { return {120, 64}; }

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    QRect plotRect() const;
    void paintChannel(QPainter &painter, int channel, const QRectF &lane, qreal playedUpTo) const;

    Waveform m_waveform;
};

} // namespace coffer
