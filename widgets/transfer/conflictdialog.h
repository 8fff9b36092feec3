#pragma once

#include "core/jobs/extract.h"

#include <QDialog>

class QCheckBox;
class QLabel;

namespace coffer {

/// Asks what to do about each file that exists already, before anything is written.
class ConflictDialog : public QDialog
{
    Q_OBJECT

public:
    /// `plan` has at least one conflict.
    ConflictDialog(ExtractPlan plan, QWidget *parent);

    /// With the answers, once the dialog is accepted.
    ExtractPlan takePlan() { return std::move(m_plan); }

private:
    void showConflict();
    void answer(Resolution resolution);

    ExtractPlan m_plan;
    size_t m_current = 0;
    QLabel *m_question;
    QLabel *m_comparison;
    QCheckBox *m_forAll;
};

} // namespace coffer
