#pragma once

#include "widgets/common/backgroundtask.h"

#include <QDialog>

class QLineEdit;
class QPushButton;

namespace coffer {

class NoticeLine;

/// Asks for a name, and says while it is typed why the archive cannot take it.
class NameDialog : public QDialog
{
    Q_OBJECT

public:
    struct Request {
        QString title;
        QString prompt;
        QString name;
        /// Changes nothing, and runs off the GUI thread.
        std::function<Result<void>(const QString &)> check;
        /// The dialog stays open if it fails.
        std::function<Result<void>(const QString &)> apply;
    };

    NameDialog(Request request, QWidget *parent);

    void accept() override;

private:
    void check();
    void showVerdict(const Result<void> &verdict);

    Request m_request;
    QLineEdit *m_name;
    NoticeLine *m_refusal;
    QPushButton *m_acceptButton = nullptr;
    BackgroundTask m_checking;
};

} // namespace coffer
