#pragma once

#include "core/base/jobcontext.h"

#include <QImage>

namespace coffer {

struct Channels {
    bool red = true;
    bool green = true;
    bool blue = true;
    bool alpha = true;

    bool operator==(const Channels &) const = default;
};

/// A picture made ready to be drawn quickly, and without shimmer, at any zoom.
class DisplayImage
{
public:
    DisplayImage() = default;

    /// Keeps the chosen channels of an ARGB32 or RGB32 picture. A single channel is shown as grey.
    static Result<DisplayImage> prepare(QImage image, Channels channels, JobContext &context);

    bool isNull() const { return m_reductions.isEmpty(); }
    QSize size() const { return isNull() ? QSize() : m_reductions.first().size(); }

    /// The smallest copy that has a pixel for each on the screen, where `scale` of those show one of the original.
    const QImage &forScale(double scale) const;

private:
    QList<QImage> m_reductions; ///< The picture, then each half as large as the one before.
};

} // namespace coffer
