#pragma once

#include "widgets/common/backgroundtask.h"
#include "widgets/wizard/buildstate.h"

#include <QWizardPage>

class QLabel;
class QPushButton;

namespace coffer {

class DraftModel;
class FindingsView;
class PathTreeView;

/// Shows the tree that will be packed, and what is wrong with it. A fault of one file stops the user here; a fault of
/// the whole may still be cured by compression.
class ReviewPage : public QWizardPage
{
    Q_OBJECT

public:
    explicit ReviewPage(BuildState &state, QWidget *parent = nullptr);

    void initializePage() override;
    void cleanupPage() override;
    bool isComplete() const override;

private:
    void check();
    void showFindings(const Findings &findings);

    BuildState &m_state;
    DraftModel *m_model;
    PathTreeView *m_view;
    QLabel *m_totals;
    FindingsView *m_findings;
    QPushButton *m_uncheckButton;
    BackgroundTask m_task;
    std::shared_ptr<const FolderScan> m_scan;
    QSet<QString> m_faultyPaths;
};

} // namespace coffer
