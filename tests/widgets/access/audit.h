#pragma once

#include <QWidget>

/// Checks of a shown window. Each returns a line for every fault that it finds.
namespace coffer::testing {

/// What is left of a 1024 x 600 screen below a title bar.
constexpr QSize smallestWindow(1024, 570);

/// Controls that a screen reader could not name.
QStringList unnamedControls(const QWidget &window);
/// Presses Tab until the focus has gone round; Shift+Tab if an editor takes Tab for text.
QStringList unreachableControls(QWidget &window);
/// In each menu, and among the window's visible controls.
QStringList repeatedMnemonics(const QWidget &window);
/// Text without room, widgets that stick out of their parent, and a window larger than smallestWindow.
QStringList clippedParts(const QWidget &window);

/// The visible descendants, without those in other windows.
QList<QWidget *> shownParts(const QWidget &window);
/// Such as: QLabel "Size" in coffer::PreviewPane.
QString describePart(const QWidget &part);

} // namespace coffer::testing
