#pragma once

#include "widgets/common/backgroundtask.h"
#include "widgets/wizard/buildstate.h"

#include <QWizardPage>

class QLabel;
class QProgressBar;

namespace coffer {

class FindingsView;

/// Builds, and moves on by itself. After a failure or a cancel the user can go back and try again.
class BuildPage : public QWizardPage
{
    Q_OBJECT

public:
    explicit BuildPage(BuildState &state, QWidget *parent = nullptr);

    bool isBuilding() const { return m_task.isRunning(); }
    void cancel() { m_task.cancel(); }

    void initializePage() override;
    void cleanupPage() override;
    bool isComplete() const override { return m_succeeded; }

private:
    void conclude(const Result<std::vector<quint64>> &sizes);

    BuildState &m_state;
    QLabel *m_status;
    QProgressBar *m_progress;
    FindingsView *m_failure;
    BackgroundTask m_task;
    bool m_succeeded = false;
};

} // namespace coffer
