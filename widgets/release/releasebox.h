#pragma once

#include "core/jobs/release/release.h"

#include <QGroupBox>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace coffer {

class BackgroundTask;
class MessageBar;
class PathEdit;

/// For the wizard's last page: wraps what was built into a zip or a 7z to upload.
class ReleaseBox : public QGroupBox
{
    Q_OBJECT

public:
    explicit ReleaseBox(QWidget *parent = nullptr);

    /// The package is suggested beside `archivePath`, and under its name.
    void setFiles(Draft files, const QString &archivePath);
    /// Destroying the box cancels its work, so the page should not be complete meanwhile.
    bool isBusy() const { return m_isBusy; }

Q_SIGNALS:
    void busyChanged();

private:
    void followFormat();
    void followPath();
    void startOrCancel();
    void write(const QString &path, IfExists ifExists);
    void showResult(const Result<PackageSummary> &summary, const QString &path);
    void setBusy(bool busy);

    Draft m_files;
    bool m_isBusy = false;
    QLabel *m_contents;
    PathEdit *m_path;
    QComboBox *m_format;
    QPushButton *m_button;
    QProgressBar *m_progress;
    MessageBar *m_messages;
    BackgroundTask *m_task;
};

} // namespace coffer
