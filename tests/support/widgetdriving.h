#pragma once

#include <QStringList>
#include <QWidget>

class QMimeData;

/// Finds things in a window as a user would: by what they show.
namespace coffer::testing {

/// The first visible descendant of that type, or null.
template<typename Widget>
Widget *visibleChild(const QWidget &parent)
{
    const QList<Widget *> children = parent.findChildren<Widget *>();
    const auto found = std::ranges::find_if(children, [](const Widget *child) { return child->isVisible(); });
    return found == children.end() ? nullptr : *found;
}

/// Waits for a visible, enabled button or check box whose text starts so, and clicks it.
[[nodiscard]] bool clickButton(const QWidget &parent, const QString &text);

/// The text of all visible labels and text boxes.
QString visibleText(const QWidget &parent);

/// Drags files from another program onto a widget.
[[nodiscard]] bool dropFiles(QWidget &target, const QStringList &paths, QPoint place = {5, 5});
/// False unless the widget takes the data, and as a copy.
[[nodiscard]] bool dropData(QWidget &target, const QMimeData &dragged, QPoint place);

} // namespace coffer::testing
