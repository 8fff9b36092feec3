#pragma once

#include <QDialog>

namespace coffer {

/// The code of the language that the user has chosen; empty for the system's.
QString languageSetting();

class SettingsDialog : public QDialog
{
    Q_OBJECT

public:
    explicit SettingsDialog(QWidget *parent = nullptr);
};

} // namespace coffer
