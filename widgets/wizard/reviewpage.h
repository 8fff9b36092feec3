#pragma once

#include "widgets/common/backgroundtask.h"
#include "widgets/wizard/buildstate.h"

#include <QWizardPage>

class QLabel;
class QLineEdit;

namespace coffer {

class DraftModel;
class PathTreeView;

/// Shows the tree that will be packed, and narrows it by globs and check boxes.
class ReviewPage : public QWizardPage
{
    Q_OBJECT

public:
    explicit ReviewPage(BuildState &state, QWidget *parent = nullptr);

    void initializePage() override;
    void cleanupPage() override;

private:
    void list();
    void takeChecks();

    BuildState &m_state;
    QLineEdit *m_include;
    QLineEdit *m_exclude;
    DraftModel *m_model;
    PathTreeView *m_view;
    QLabel *m_totals;
    BackgroundTask m_task;
    std::shared_ptr<const Draft> m_listed;
    size_t m_unlistedCount = 0;
};

} // namespace coffer
