#include "widgets/common/appearance.h"

#include "core/base/tr.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleOption>

#ifdef QT_DBUS_LIB
#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>
#endif

namespace coffer {

namespace {

constexpr QLatin1StringView schemeKey("window/colorScheme");

/// Fusion's check box outlines and stock button icons vanish on a dark palette.
class DarkSafeFusion : public QProxyStyle
{
public:
    DarkSafeFusion()
        : QProxyStyle(u"fusion"_s)
    {
    }

    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *details) const override
    {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, details);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox || option->palette.window().color().lightness() >= 128)
            return;
        painter->save();
        painter->setPen(option->palette.placeholderText().color());
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

QPalette makePalette(bool dark)
{
    const QColor window(dark ? 0x2E3033 : 0xEFEFEF);
    const QColor text(dark ? 0xE8E8E8 : 0x1A1A1A);
    QPalette palette(dark ? window.lighter(125) : window, window);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(dark ? 0x808284 : 0x989898));
    }
    palette.setColor(QPalette::Base, QColor(dark ? 0x1F2123 : 0xFFFFFF));
    palette.setColor(QPalette::AlternateBase, QColor(dark ? 0x27292C : 0xF6F6F6));
    palette.setColor(QPalette::ToolTipBase, window);
    palette.setColor(QPalette::PlaceholderText, QColor(dark ? 0x9A9C9F : 0x707070));
    palette.setColor(QPalette::Highlight, QColor(0x2F75B8));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(dark ? 0x6DB3F2 : 0x1B5FA8));
    return palette;
}

} // namespace

Appearance::Appearance(QObject *parent)
    : QObject(parent)
    , m_scheme(static_cast<Scheme>(std::clamp(QSettings().value(schemeKey).toInt(), 0, int(Scheme::Dark))))
    , m_startedDark(QApplication::palette().window().color().lightness() < 128)
{
    if (QApplication::style()->name() == u"fusion")
        QApplication::setStyle(new DarkSafeFusion);
    apply();
    askDesktop();
}

void Appearance::setScheme(Scheme scheme)
{
    m_scheme = scheme;
    QSettings().setValue(schemeKey, int(scheme));
    apply();
}

void Appearance::askDesktop()
{
#ifdef QT_DBUS_LIB
    // Qt 6.4 follows KDE's colours but not GNOME's dark style, which only the desktop portal tells.
    if (qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS"))
        return;
    QDBusMessage question =
        QDBusMessage::createMethodCall(u"org.freedesktop.portal.Desktop"_s, u"/org/freedesktop/portal/desktop"_s,
                                       u"org.freedesktop.portal.Settings"_s, u"Read"_s);
    question << u"org.freedesktop.appearance"_s << u"color-scheme"_s;
    auto *watcher = new QDBusPendingCallWatcher(QDBusConnection::sessionBus().asyncCall(question), this);
    connect(watcher, &QDBusPendingCallWatcher::finished, this, [this, watcher] {
        constexpr uint prefersDark = 1;
        const QDBusPendingReply<QDBusVariant> answer = *watcher;
        m_desktopPrefersDark =
            answer.isValid() && answer.value().variant().value<QDBusVariant>().variant().toUInt() == prefersDark;
        watcher->deleteLater();
        apply();
    });
#endif
}

void Appearance::apply()
{
    const bool dark = m_scheme == Scheme::Desktop ? m_startedDark || m_desktopPrefersDark : m_scheme == Scheme::Dark;
    const bool overriding = dark != m_startedDark;
    // An empty palette hands the colours back to the desktop.
    if (std::exchange(m_isOverriding, overriding) != overriding)
        QApplication::setPalette(overriding ? makePalette(dark) : QPalette());
}

} // namespace coffer
