#pragma once

#include "core/jobs/packing/problem.h"

#include <QFrame>

#include <span>

class QLabel;
class QListView;
class QPushButton;

namespace coffer {

class ProblemListModel;

/// One rule that the mod breaks: why, which files, and a button that applies or undoes the fix.
class ProblemCard : public QFrame
{
    Q_OBJECT

public:
    explicit ProblemCard(QWidget *parent = nullptr);

    /// All of one rule. The caller keeps them alive until the next call; none hides the card.
    void setProblems(std::span<const packing::Problem> problems);
    /// Returns the last of its own controls.
    QWidget *followInTabOrder(QWidget *previous);

Q_SIGNALS:
    void fixAllRequested(bool fix);
    void fixRequested(const QString &subject, bool fix);

private:
    void showState(std::span<const packing::Problem> problems);
    void showFiles(std::span<const packing::Problem> problems);

    QLabel *m_icon;
    QLabel *m_title;
    QLabel *m_reason;
    QPushButton *m_button;
    QListView *m_files;
    ProblemListModel *m_model;
    bool m_isFixed = false;
};

} // namespace coffer
