#pragma once

#include "core/content/bytes/bytesearch.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace coffer {

/// Asks what to find. It starts hidden, and gives `view` the keys for find, next and previous.
class FindBar : public QWidget
{
    Q_OBJECT

public:
    /// `option`, if any, is placed beside the field.
    explicit FindBar(QWidget *view, QWidget *option = nullptr);

    /// For the view to connect, and to put in its bars and menus.
    QAction *openAction() const { return m_openAction; }
    /// Shows the bar and focuses its field.
    void open();

    QString text() const;
    void setText(const QString &text);
    Qt::CaseSensitivity caseSensitivity() const;
    void setCaseApplies(bool applies);

    /// A line below the field; an empty one takes no room.
    void setStatus(const QString &status);
    void showFound(SearchDirection direction, bool hasWrapped);
    void showNotFound();

Q_SIGNALS:
    void findRequested(coffer::SearchDirection direction);
    void textEdited();
    void opened();
    void closed();

private:
    void request(SearchDirection direction);
    void dismiss();

    QLineEdit *m_field;
    QLabel *m_status;
    QAction *m_openAction;
    QAction *m_matchCase;
};

} // namespace coffer
