#pragma once

#include "widgets/search/filelisttab.h"

class QMenu;
class QPushButton;

namespace coffer {

class NoticeLine;
class PathEdit;

/// Asks for the two sides: each an open tab, an archive or a folder.
class CompareForm : public QWidget
{
    Q_OBJECT

public:
    explicit CompareForm(OpenArchives openArchives, QWidget *parent = nullptr);

    QString oldPath() const;
    QString newPath() const;
    void setPaths(const QString &before, const QString &after);

    /// The button then stops instead of starting.
    void setRunning(bool isRunning);
    /// Stays until the next start.
    void showProblem(const QString &text);

Q_SIGNALS:
    void startRequested();
    void stopRequested();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void setUpSide(PathEdit *side, const QString &name);
    void fillBrowseMenu(QMenu *menu, PathEdit *side);
    void choose(PathEdit *side, const QString &path);
    void startIfComplete();

    OpenArchives m_openArchives;
    PathEdit *m_old;
    PathEdit *m_new;
    QPushButton *m_button;
    NoticeLine *m_problem;
    bool m_isRunning = false;
};

} // namespace coffer
