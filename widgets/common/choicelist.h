#pragma once

#include <QListWidget>

namespace coffer {

/// A list whose rows have a title and a dimmer line below it.
class ChoiceList : public QListWidget
{
    Q_OBJECT

public:
    explicit ChoiceList(QWidget *parent = nullptr);

    /// Shows the choices side by side, in this many columns.
    void setColumnCount(int count);
    void addChoice(const QIcon &icon, const QString &title, const QString &detail);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    int m_columnCount = 1;
};

} // namespace coffer
