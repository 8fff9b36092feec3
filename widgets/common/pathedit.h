#pragma once

#include <QWidget>

class QLineEdit;
class QMenu;
class QPushButton;

namespace coffer {

/// A path that can be typed or browsed for.
class PathEdit : public QWidget
{
    Q_OBJECT

public:
    enum class Kind { Folder, NewFile, ExistingFile };

    explicit PathEdit(Kind kind, QWidget *parent = nullptr);

    /// Absolute, with "~" and the quotes of a pasted path resolved; empty if nothing is typed.
    QString path() const;
    void setPath(const QString &path);
    /// The button then opens this instead of a file dialog.
    void setBrowseMenu(QMenu *menu);

Q_SIGNALS:
    void pathChanged();

private:
    void browse();

    Kind m_kind;
    QLineEdit *m_edit;
    QPushButton *m_button;
};

} // namespace coffer
