#pragma once

#include <QDialog>

class QLineEdit;

namespace coffer {

/// Asks which program should open an entry, and remembers that for its extension.
class OpenWithDialog : public QDialog
{
    Q_OBJECT

public:
    OpenWithDialog(const QString &entryPath, QWidget *parent);

    /// The program and its first arguments; empty for the desktop's choice. No shell has a part in it.
    QStringList command() const;

private:
    QLineEdit *m_program;
};

} // namespace coffer
