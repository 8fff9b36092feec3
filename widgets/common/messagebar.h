#pragma once

#include "core/archive/finding.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace coffer {

/// Tells of errors and outcomes that need no answer. An error that is still showing is never lost to a newer message:
/// it stays under "Details".
class MessageBar : public QWidget
{
    Q_OBJECT

public:
    explicit MessageBar(QWidget *parent = nullptr);

    /// A cancellation is no news, and shows nothing.
    void showError(const Error &error);
    /// Looks as grave as the worst of the findings. `folder`, if any, gets a button that opens it.
    void showOutcome(const QString &text, const Findings &findings = {}, const QString &folder = {});
    void dismiss();
    /// Dismisses an outcome that has ceased to be true, unless there is more to read with it.
    void withdraw(const QString &outcome);

    /// Empty while nothing is shown.
    QString text() const;
    const Findings &findings() const { return m_findings; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void present(const QString &text, const Findings &findings, bool textTellsAll);

    QLabel *m_icon;
    QLabel *m_text;
    QPushButton *m_detailsButton;
    QPushButton *m_folderButton;
    QColor m_tint;
    Findings m_findings;
    QString m_folder;
};

} // namespace coffer
