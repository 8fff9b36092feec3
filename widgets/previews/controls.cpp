#include "widgets/previews/controls.h"

#include "core/base/tr.h"
#include "widgets/common/icons.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QPainter>
#include <QToolButton>

#include <cmath>

namespace coffer {

namespace {

/// Claims an action's keys before the window's shortcuts see them, and triggers the action when they arrive.
class KeyClaim final : public QObject
{
public:
    KeyClaim(QWidget *view, QAction *action)
        : QObject(action)
        , m_action(action)
    {
        view->installEventFilter(this);
    }

    bool eventFilter(QObject *, QEvent *event) override
    {
        if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
            return false;
        if (!m_action->isEnabled() || !matches(*static_cast<QKeyEvent *>(event)))
            return false;
        event->accept();
        if (event->type() == QEvent::KeyPress)
            m_action->trigger();
        return true;
    }

private:
    bool matches(const QKeyEvent &event) const
    {
        Qt::KeyboardModifiers modifiers = event.modifiers() & ~Qt::KeypadModifier;
        // Whether a sign or a digit takes Shift depends on the keyboard's layout.
        if (event.key() > Qt::Key_Space && event.key() < Qt::Key_A)
            modifiers &= ~Qt::ShiftModifier;
        return m_action->shortcuts().contains(QKeyCombination(modifiers, Qt::Key(event.key())));
    }

    QAction *m_action;
};

/// Underlines itself while it is checked, which a dark palette's sunken frame hardly shows.
class BarButton final : public QToolButton
{
protected:
    void paintEvent(QPaintEvent *event) override
    {
        QToolButton::paintEvent(event);
        if (isChecked())
            QPainter(this).fillRect(3, height() - 3, width() - 6, 2, palette().highlight());
    }
};

} // namespace

QAction *addViewAction(QWidget *view, const QString &iconName, const QString &text, const QList<QKeySequence> &keys)
{
    auto *action = new QAction(iconName.isEmpty() ? QIcon() : namedIcon(iconName), text, view);
    if (!keys.isEmpty()) {
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setToolTip(u"%1 (%2)"_s.arg(action->toolTip(), keys.first().toString(QKeySequence::NativeText)));
        new KeyClaim(view, action);
    }
    return action;
}

QToolButton *makeButton(QAction *action, Qt::ToolButtonStyle style)
{
    auto *button = new BarButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    const auto nameButton = [button, action] { button->setAccessibleName(action->text().remove(u'&')); };
    QObject::connect(action, &QAction::changed, button, nameButton);
    nameButton();
    return button;
}

QWidget *makeBar(const QList<QWidget *> &controls, QWidget *stretching)
{
    auto *bar = new QWidget;
    auto *layout = new QHBoxLayout(bar);
    layout->setContentsMargins(barMargins());
    layout->setSpacing(4);
    for (QWidget *control : controls) {
        if (control)
            layout->addWidget(control, control == stretching ? 1 : 0);
        else
            layout->addStretch(1);
    }
    return bar;
}

QMargins barMargins()
{
    return {6, 4, 6, 4};
}

void stackWidgets(QWidget *parent, const QList<QWidget *> &widgets, QWidget *stretching)
{
    auto *layout = new QVBoxLayout(parent);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget *widget : widgets)
        layout->addWidget(widget, widget == stretching ? 1 : 0);
}

QString joinFacts(const QStringList &facts)
{
    return facts.join(u" · ");
}

QColor fadedInk(const QPalette &palette, float strength)
{
    const QColor base = palette.color(QPalette::Base);
    const QColor ink = palette.color(QPalette::Text);
    return QColor::fromRgbF(std::lerp(base.redF(), ink.redF(), strength),
                            std::lerp(base.greenF(), ink.greenF(), strength),
                            std::lerp(base.blueF(), ink.blueF(), strength));
}

QFont fixedFont()
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setStyleHint(QFont::TypeWriter);
    if (const qreal size = QApplication::font().pointSizeF(); size > 0)
        font.setPointSizeF(size);
    return font;
}

} // namespace coffer
