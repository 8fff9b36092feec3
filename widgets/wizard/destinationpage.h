#pragma once

#include "widgets/common/backgroundtask.h"
#include "widgets/wizard/buildstate.h"

#include <QWizardPage>

class QCheckBox;
class QLabel;

namespace coffer {

class FindingsView;
class PathEdit;

/// Chooses the archive's file, and makes the final plan.
class DestinationPage : public QWizardPage
{
    Q_OBJECT

public:
    explicit DestinationPage(BuildState &state, QWidget *parent = nullptr);

    void initializePage() override;
    void cleanupPage() override;
    bool isComplete() const override;

private:
    void plan();

    BuildState &m_state;
    PathEdit *m_path;
    QCheckBox *m_replace;
    QLabel *m_overview;
    FindingsView *m_findings;
    BackgroundTask m_task;
    QString m_suggestion;
};

} // namespace coffer
