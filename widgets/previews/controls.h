#pragma once

#include <QColor>
#include <QFont>
#include <QKeySequence>
#include <QMargins>

class QAction;
class QPalette;
class QToolButton;
class QWidget;

/// The small parts from which the previews are put together, so that they look and behave alike.

namespace coffer {

/// An action whose keys work while the focus is within `view`, and there win over the window's.
/// Qt would call two equal shortcuts ambiguous, and trigger neither.
QAction *addViewAction(QWidget *view, const QString &iconName, const QString &text,
                       const QList<QKeySequence> &keys = {});

/// A flat button that a click does not give the focus, so that the arrow keys stay with the tree.
QToolButton *makeButton(QAction *action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);

/// A row of controls, in which `stretching` takes the spare room. A null among them is a gap that does.
QWidget *makeBar(const QList<QWidget *> &controls, QWidget *stretching = nullptr);
QMargins barMargins();

/// Fills `parent` with `widgets` from top to bottom, edge to edge.
void stackWidgets(QWidget *parent, const QList<QWidget *> &widgets, QWidget *stretching);

/// Joins the facts in a line such as "256 × 256 · BC1 · 9 mips".
QString joinFacts(const QStringList &facts);

/// The text colour mixed into the base colour: for what matters less, in a light and a dark palette alike.
QColor fadedInk(const QPalette &palette, float strength = 0.62F);

QFont fixedFont();

} // namespace coffer
