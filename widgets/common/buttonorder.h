#pragma once

#include <QDialogButtonBox>
#include <QLayout>

namespace coffer {

/// Call this after the last addButton(). Qt 6.4 would let Tab pass over the buttons that the box was made with.
inline void restoreTabOrder(QDialogButtonBox *buttons)
{
    buttons->setFocusProxy(nullptr);
    QWidget *previous = nullptr;
    for (int index = 0; index < buttons->layout()->count(); ++index) {
        QWidget *button = buttons->layout()->itemAt(index)->widget();
        if (button && previous)
            QWidget::setTabOrder(previous, button);
        if (button)
            previous = button;
    }
}

} // namespace coffer
