#pragma once

#include "core/jobs/compare/patch.h"
#include "widgets/common/backgroundtask.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QProgressBar;
class QPushButton;

namespace coffer {

class FindingsView;
class MessageBar;
class PathEdit;

/// Packs a comparison's differences for a game, after listing what the patch cannot carry. Closing it stops the work.
class PatchDialog : public QDialog
{
    Q_OBJECT

public:
    PatchDialog(std::shared_ptr<const Comparison> comparison, MessageBar *messages, QWidget *parent);

private:
    void chooseGame();
    void showPlan(Result<PatchPlan> plan);
    void updateControls();
    void build();
    void finishBuild(const Result<BuildSummary> &summary);

    std::shared_ptr<const Comparison> m_comparison;
    MessageBar *m_messages;
    std::shared_ptr<const PatchPlan> m_plan; ///< Null unless it can be built.
    QString m_suggestion;

    QWidget *m_choices;
    QFormLayout *m_form;
    QComboBox *m_games;
    PathEdit *m_path;
    QCheckBox *m_replace;
    QLabel *m_verdict;
    FindingsView *m_findings;
    QProgressBar *m_progress;
    QPushButton *m_buildButton = nullptr;
    BackgroundTask m_task;
};

} // namespace coffer
