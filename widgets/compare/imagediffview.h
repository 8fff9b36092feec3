#pragma once

#include "core/content/image/displayimage.h"
#include "core/jobs/compare/imagedifference.h"

#include <QWidget>

#include <array>

class QLabel;

namespace coffer {

class ImageCanvas;

/// The old picture, the new one and their difference side by side. They zoom and pan together.
class ImageDiffView : public QWidget
{
    Q_OBJECT

public:
    struct Panel {
        DisplayImage picture;
        QString facts;
    };
    using Panels = std::array<Panel, 3>;

    /// Takes a while, and may run on any thread.
    static Result<Panels> prepare(const ImageDifference &difference, JobContext &context);

    explicit ImageDiffView(QWidget *parent = nullptr);

    void setPanels(const Panels &panels);

private:
    void follow(const ImageCanvas *leader);

    std::array<ImageCanvas *, 3> m_canvases{};
    std::array<QLabel *, 3> m_facts{};
    bool m_isFollowing = false;
};

} // namespace coffer
