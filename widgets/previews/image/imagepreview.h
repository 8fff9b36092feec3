#pragma once

#include "core/content/image/displayimage.h"
#include "core/content/image/imagefile.h"
#include "widgets/common/backgroundtask.h"
#include "widgets/previews/preview.h"

class QLabel;
class QToolButton;

namespace coffer {

class ImageCanvas;
class NoticeLine;
class SurfaceChooser;

/// A texture or a plain image. The choice of channels lasts from one entry to the next.
class ImagePreview : public Preview
{
    Q_OBJECT

public:
    explicit ImagePreview(QWidget *parent = nullptr);

    void load(const Source &source, ContentFormat format) override;
    void stopWork() override;
    void clear() override;

private:
    struct Picture {
        ImageFilePtr file;
        SurfaceIndex index;
        QImage pixels; ///< With every channel.
        Channels channels{};
        DisplayImage display{};
    };

    /// Decodes the pixels unless they are there, and makes the display of them.
    static Result<Picture> completed(Picture picture, JobContext &context);

    QList<QWidget *> makeChannelButtons();
    QList<QWidget *> makeZoomButtons();
    Channels chosenChannels() const;
    void showFile(const Picture &picture, bool canExport);
    void showChoice();
    void describePixel(QPoint pixel);

    NoticeLine *m_notice;
    ImageCanvas *m_canvas;
    SurfaceChooser *m_chooser;
    QLabel *m_facts;
    QLabel *m_pixelFacts; ///< Lies over a corner of the canvas.
    QToolButton *m_exportButton;
    QList<QAction *> m_channelActions; ///< Red, green, blue, alpha.
    Picture m_picture;
    bool m_isCurrent = false; ///< False while m_picture is only left over from the previous entry.
    BackgroundTask m_decoding;
};

} // namespace coffer
