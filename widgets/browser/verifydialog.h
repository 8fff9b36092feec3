#pragma once

#include "core/jobs/verify.h"
#include "widgets/common/backgroundtask.h"

#include <QDialog>

class QLabel;
class QProgressBar;
class QPushButton;

namespace coffer {

class FindingsView;

/// Verifies an archive in the background and shows the report. Closing it stops the work.
class VerifyDialog : public QDialog
{
    Q_OBJECT

public:
    VerifyDialog(ArchivePtr archive, QWidget *parent);

    /// Verifies again, trying this public key too.
    void addKey(const QString &path);

private:
    void start();
    void showReport(const Result<VerifyReport> &report);

    ArchivePtr m_archive;
    VerifyOptions m_options;
    QLabel *m_icon;
    QLabel *m_verdict;
    QLabel *m_facts;
    QProgressBar *m_progress;
    FindingsView *m_findings;
    QPushButton *m_keyButton;
    BackgroundTask m_task;
};

} // namespace coffer
