#pragma once

#include "core/archive/finding.h"

#include <QPlainTextEdit>

namespace coffer {

/// Lists findings by cause, faults first, as text that can be copied.
class FindingsView : public QPlainTextEdit
{
    Q_OBJECT

public:
    explicit FindingsView(QWidget *parent = nullptr);

    void setFindings(const Findings &findings);

    static void showInDialog(const QString &title, const Findings &findings, QWidget *parent);

private:
    void addSection(QTextCursor &cursor, const QString &label, const QColor &colour, const std::vector<Error> &errors,
                    bool namesArchives);
};

} // namespace coffer
