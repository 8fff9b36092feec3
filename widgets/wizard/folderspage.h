#pragma once

#include "widgets/wizard/buildstate.h"

#include <QWizardPage>

class QLabel;
class QPushButton;

namespace coffer {

class ChoiceList;

/// Gathers the folders to pack.
class FoldersPage : public QWizardPage
{
    Q_OBJECT

public:
    explicit FoldersPage(BuildState &state, QWidget *parent = nullptr);

    void addFolders(const QStringList &paths);

    bool isComplete() const override;

private:
    void browse();
    void moveCurrent(int step);
    void removeCurrent();
    void refresh(int currentRow);
    void updateButtons();

    BuildState &m_state;
    ChoiceList *m_list;
    QPushButton *m_removeButton;
    QPushButton *m_upButton;
    QPushButton *m_downButton;
    QLabel *m_refusal;
};

} // namespace coffer
