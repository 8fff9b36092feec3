#pragma once

#include "widgets/common/backgroundtask.h"
#include "widgets/wizard/buildstate.h"

#include <QWizardPage>

class QCheckBox;
class QLabel;
class QPushButton;
class QVBoxLayout;

namespace coffer {

class PathEdit;
class ProblemCard;

/// Names the archive, and shows the plan: what will be written, and each problem with its fix.
class CheckPage : public QWizardPage
{
    Q_OBJECT

public:
    explicit CheckPage(BuildState &state, QWidget *parent = nullptr);

    /// Reads the sources anew.
    void checkAgain();

    void initializePage() override;
    void cleanupPage() override;
    bool isComplete() const override;

private:
    struct Checked;

    static Result<Checked> check(packing::Recipe recipe, std::shared_ptr<const packing::Gathered> gathered,
                                 JobContext &context);
    void plan();
    void takePath();
    void fixErrors();
    void showChecked(const Checked &checked);
    void showProblems(const packing::Problems &problems);
    void showStatus();
    ProblemCard *cardOf(packing::Rule rule);

    BuildState &m_state;
    PathEdit *m_path;
    QCheckBox *m_replace;
    QLabel *m_outputs;
    QVBoxLayout *m_cardLayout;
    QLabel *m_status;
    QPushButton *m_fixButton;
    QMap<packing::Rule, ProblemCard *> m_cards;
    BackgroundTask m_task;
    std::optional<Error> m_obstacle; ///< Why nothing can be written, whatever the plan says.
    bool m_isRebuild = false;
    bool m_sourcesAreFresh = false;
};

} // namespace coffer
