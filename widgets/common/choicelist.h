#pragma once

#include <QListWidget>

namespace coffer {

/// A list whose rows have a title and a dimmer line below it.
class ChoiceList : public QListWidget
{
    Q_OBJECT

public:
    explicit ChoiceList(QWidget *parent = nullptr);

    void addChoice(const QIcon &icon, const QString &title, const QString &detail);
};

} // namespace coffer
