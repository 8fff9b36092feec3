#pragma once

#include "core/content/contenttype.h"
#include "core/content/text/textencoding.h"

#include <QWidget>

namespace coffer {

/// One way to look at an entry's content. A preview reads and decodes off the GUI thread, and never takes the focus
/// unless the user asks.
class Preview : public QWidget
{
    Q_OBJECT

public:
    using QWidget::QWidget;

    /// Answers later with loaded() or failed(). Until then the previous content may stay, which avoids a flicker.
    virtual void load(const Source &source, ContentFormat format) = 0;
    /// The same for a kind that findOverviewKind() gives.
    virtual void loadOverview(const ArchivePtr &) {}
    /// Stops reading, searching and playing, but goes on showing what it shows.
    virtual void stopWork() = 0;
    /// Also lets go of the content and its archive.
    virtual void clear() = 0;

    /// These return false where the preview has nothing of the kind.
    virtual bool startFind() { return false; }
    virtual bool togglePlayback() { return false; }
    /// Selects what stands for these bytes, and scrolls there. Called only after loaded().
    virtual bool revealRange(ByteRange) { return false; }

Q_SIGNALS:
    void loaded();
    void failed(const coffer::Error &error);
    void exportRequested();
    void linkActivated(const QString &archivePath, const QString &entryPath);
    /// `encoding` is the one that the user has picked, if any.
    void textEditRequested(std::optional<coffer::TextEncoding> encoding);
};

} // namespace coffer
