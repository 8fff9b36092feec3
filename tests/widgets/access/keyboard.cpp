#include "tests/support/testing.h"
#include "tests/widgets/access/audit.h"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QSlider>
#include <QTabBar>
#include <QToolButton>

namespace coffer::testing {

namespace {

template<typename... Kinds>
bool isAnyOf(const QObject *object)
{
    return (qobject_cast<const Kinds *>(object) || ...);
}

bool takesTab(const QWidget &part)
{
    return part.focusPolicy() & Qt::TabFocus && !part.focusProxy();
}

/// Whatever a mouse can work, other than the pieces of a larger control.
bool isControl(const QWidget &part)
{
    if (isAnyOf<QComboBox, QAbstractSpinBox, QLineEdit, QTabBar>(part.parent()) || isAnyOf<QHeaderView>(&part))
        return false;
    return takesTab(part)
        || isAnyOf<QAbstractButton, QAbstractItemView, QAbstractSpinBox, QComboBox, QLineEdit, QSlider>(&part);
}

bool hasName(QWidget &control)
{
    const QAccessibleInterface *face = QAccessible::queryAccessibleInterface(&control);
    if (!control.accessibleName().isEmpty() || !face->relations(QAccessible::Label).isEmpty())
        return true;
    // A combo box gives its value for a name.
    return !isAnyOf<QComboBox>(&control) && !face->text(QAccessible::Name).isEmpty();
}

bool isInAMenu(const QWidget &control)
{
    const auto *button = qobject_cast<const QToolButton *>(&control);
    return button && button->defaultAction()
        && std::ranges::any_of(button->defaultAction()->associatedObjects(), isAnyOf<QMenu>);
}

bool typesTabs(const QWidget *part)
{
    const auto *editor = qobject_cast<const QPlainTextEdit *>(part);
    return editor && !editor->isReadOnly() && !editor->tabChangesFocus();
}

QStringList repeatsAmong(const QStringList &captions)
{
    QStringList faults;
    QHash<QKeySequence, QString> users;
    for (const QString &caption : captions) {
        const QKeySequence key = QKeySequence::mnemonic(caption);
        if (!key.isEmpty() && users.contains(key))
            faults << uR"("%1" has the mnemonic of "%2")"_s.arg(caption, users[key]);
        users.insert(key, caption);
    }
    return faults;
}

QStringList captionsIn(const QWidget &menu)
{
    QStringList captions;
    for (const QAction *action : menu.actions())
        captions << action->text();
    return captions;
}

} // namespace

QStringList unnamedControls(const QWidget &window)
{
    QStringList faults;
    for (QWidget *part : shownParts(window)) {
        if (isControl(*part) && !hasName(*part))
            faults << describePart(*part) + u" has no accessible name"_s;
    }
    return faults;
}

QStringList unreachableControls(QWidget &window)
{
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window))
        return {u"the window does not become active"_s};
    QList<QPointer<QWidget>> missed;
    for (QWidget *part : shownParts(window)) {
        if (isControl(*part) && part->isEnabled() && !isInAMenu(*part))
            missed << part;
    }
    const bool backwards = std::ranges::any_of(shownParts(window), typesTabs);
    // The first round may begin at a place that Tab never comes back to.
    const qsizetype round = shownParts(window).size();
    for (qsizetype press = 0; press < 2 * round; ++press) {
        QTest::keyClick(window.focusWidget() ? window.focusWidget() : &window,
                        backwards ? Qt::Key_Backtab : Qt::Key_Tab, backwards ? Qt::ShiftModifier : Qt::NoModifier);
        if (press >= round)
            missed.removeAll(window.focusWidget());
    }
    QStringList faults;
    for (const QWidget *control : missed) {
        if (control && control->isVisible() && control->isEnabled())
            faults << describePart(*control) + u" is not reached by Tab"_s;
    }
    return faults;
}

QStringList repeatedMnemonics(const QWidget &window)
{
    QStringList captions;
    for (const QWidget *part : shownParts(window)) {
        const auto *label = qobject_cast<const QLabel *>(part);
        if (isAnyOf<QMenuBar>(part))
            captions << captionsIn(*part);
        else if (isAnyOf<QAbstractButton>(part) || (label && label->buddy()))
            captions << part->property("text").toString();
    }
    QStringList faults = repeatsAmong(captions);
    for (const QMenu *menu : window.findChildren<QMenu *>())
        faults << repeatsAmong(captionsIn(*menu));
    return faults;
}

} // namespace coffer::testing
