#include "widgets/common/icons.h"

#include "core/base/tr.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace coffer {

namespace {

QColor inkFor(QIcon::Mode mode)
{
    const QPalette palette = QGuiApplication::palette();
    if (mode == QIcon::Disabled)
        return palette.color(QPalette::Disabled, QPalette::WindowText);
    return palette.color(QPalette::Active, mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText);
}

class PaletteIconEngine final : public QIconEngine
{
public:
    explicit PaletteIconEngine(QString name)
        : m_name(std::move(name))
    {
    }

    QIconEngine *clone() const override { return new PaletteIconEngine(m_name); }
    QString iconName() override { return m_name; }

    QList<QSize> availableSizes(QIcon::Mode, QIcon::State) override
    {
        return {{16, 16}, {32, 32}, {64, 64}, {128, 128}};
    }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State) override
    {
        const QString ink = inkFor(mode).name();
        const int side = std::min(size.width(), size.height());
        const QString key = u"coffer/%1/%2/%3"_s.arg(m_name, ink).arg(side);
        QPixmap drawn;
        if (side <= 0 || QPixmapCache::find(key, &drawn))
            return drawn;

        QFile file(u":/coffer/icons/%1.svg"_s.arg(m_name));
        if (!file.open(QIODevice::ReadOnly)) {
            qWarning("There is no icon named %s", qPrintable(m_name));
            return {};
        }
        drawn = QPixmap(side, side);
        drawn.fill(Qt::transparent);
        QPainter painter(&drawn);
        QSvgRenderer(file.readAll().replace("currentColor", ink.toLatin1())).render(&painter);
        painter.end();
        QPixmapCache::insert(key, drawn);
        return drawn;
    }

private:
    QString m_name;
};

} // namespace

QIcon namedIcon(const QString &name)
{
    return QIcon(new PaletteIconEngine(name));
}

QIcon kindIcon(ContentKind kind)
{
    switch (kind) {
    case ContentKind::Texture:
    case ContentKind::Image:
    case ContentKind::Video:
        return namedIcon(u"file-image"_s);
    case ContentKind::Sound:
    case ContentKind::Music:
        return namedIcon(u"file-sound"_s);
    case ContentKind::Mesh:
    case ContentKind::Animation:
        return namedIcon(u"file-mesh"_s);
    case ContentKind::Script:
    case ContentKind::Text:
        return namedIcon(u"file-text"_s);
    case ContentKind::Archive:
        return namedIcon(u"archive"_s);
    case ContentKind::Font:
    case ContentKind::Other:
        break;
    }
    return namedIcon(u"file"_s);
}

} // namespace coffer
