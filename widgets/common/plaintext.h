#pragma once

#include <QString>

class QLabel;
class QWidget;

/// Qt finds markup in many a string. These keep a name as the text that it is.
namespace coffer {

/// A label that never shows rich text. It wraps, or cuts a long path, rather than widen its window.
QLabel *makePlainLabel(const QString &text = {}, QWidget *parent = nullptr);
/// The same in bold, `scale` times as large.
QLabel *makeHeadingLabel(const QString &text, double scale = 1);

QString plainToolTip(const QString &text);
/// For menus, buttons and tabs, where "&" marks a shortcut.
QString plainCaption(const QString &text);
/// For a window's title, where "[*]" marks the place of the asterisk for unsaved changes.
QString plainTitle(const QString &text);

/// A cause as a sentence of its own: with a capital letter and a full stop.
QString asSentence(const QString &cause);

} // namespace coffer
