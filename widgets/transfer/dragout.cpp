#include "widgets/transfer/dragout.h"

#include "core/base/tr.h"

#include <QDrag>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QWidget>
#include <QWindow>

namespace coffer {

namespace {

constexpr QLatin1StringView uriListType("text/uri-list");

/// On X11 a receiver may ask for the URLs early in the gesture and never again. There Qt runs the drag itself, from an
/// event filter; this one goes before it and keeps the button's release back until the files are whole.
class DropHold : public QObject
{
public:
    DropHold(StagedFiles &files, const QDrag *drag)
        : m_files(files)
        , m_drag(drag)
    {
        connect(drag, &QDrag::actionChanged, this,
                [this](Qt::DropAction action) { m_isWanted = action != Qt::IgnoreAction; });
        // The filter installed last is asked first, so ours must wait until the drag has begun.
        QMetaObject::invokeMethod(
            this, [this] { QCoreApplication::instance()->installEventFilter(this); }, Qt::QueuedConnection);
    }

protected:
    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (!watched->isWindowType())
            return false;
        if (m_isHolding) {
            if (event->type() == QEvent::KeyPress && dynamic_cast<QKeyEvent *>(event)->key() == Qt::Key_Escape)
                m_files.cancel();
            return event->isInputEvent();
        }
        // A drag has a target only while it is over one of our own widgets.
        if (event->type() != QEvent::MouseButtonRelease || m_files.isUsable() || m_drag->target())
            return false;
        if (m_isWanted)
            hold();
        if (m_files.isUsable())
            return false;
        QDrag::cancel();
        return true;
    }

private:
    void hold()
    {
        // The rest of the desktop stays usable.
        for (QWindow *window : QGuiApplication::topLevelWindows())
            window->setMouseGrabEnabled(false);
        const QScopedValueRollback holding(m_isHolding, true);
        m_files.waitUntilFinished(QEventLoop::AllEvents);
    }

    StagedFiles &m_files;
    const QDrag *m_drag;
    bool m_isWanted = false; ///< By whatever is under the pointer.
    bool m_isHolding = false;
};

} // namespace

StagedMimeData::StagedMimeData(StagedFiles *files, Answer answer)
    : m_files(files)
    , m_answer(answer)
{
}

QStringList StagedMimeData::formats() const
{
    return QStringList{uriListType} + QMimeData::formats();
}

QVariant StagedMimeData::retrieveData(const QString &mimeType, QMetaType type) const
{
    if (mimeType != uriListType)
        return QMimeData::retrieveData(mimeType, type);
    const QPointer files = m_files;
    if (files && m_answer == Answer::WhenWhole)
        files->waitUntilFinished(QEventLoop::ExcludeUserInputEvents);
    if (!files || (files->isFinished() && !files->isUsable()))
        return {};

    QVariantList urls;
    for (const QUrl &url : files->urls())
        urls << url;
    return urls;
}

StagedMimeData::Answer dragAnswer()
{
    return QGuiApplication::platformName() == u"xcb" ? StagedMimeData::Answer::AtOnce
                                                     : StagedMimeData::Answer::WhenWhole;
}

void dragOut(StagedFiles &files, QMimeData *data, QWidget *source, const QIcon &icon)
{
    auto *drag = new QDrag(source);
    drag->setMimeData(data);
    drag->setPixmap(icon.pixmap(32));
    drag->setHotSpot({-12, -12});

    std::optional<DropHold> hold;
    if (dragAnswer() == StagedMimeData::Answer::AtOnce)
        hold.emplace(files, drag);
    if (drag->exec(Qt::CopyAction) == Qt::IgnoreAction || drag->target())
        files.cancel();
}

} // namespace coffer
