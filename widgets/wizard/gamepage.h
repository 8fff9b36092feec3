#pragma once

#include "widgets/wizard/buildstate.h"

#include <QWizardPage>

class QComboBox;
class QFormLayout;
class QLabel;

namespace coffer {

class ChoiceList;

/// Chooses the game, starting from the guess, and how it names files.
class GamePage : public QWizardPage
{
    Q_OBJECT

public:
    explicit GamePage(BuildState &state, QWidget *parent = nullptr);

    void initializePage() override;
    bool isComplete() const override;
    bool validatePage() override;

private:
    const Game *chosenGame() const;
    void updateChoices();

    BuildState &m_state;
    ChoiceList *m_games;
    QLabel *m_guess;
    QFormLayout *m_form;
    QComboBox *m_codePage;
    QComboBox *m_naming;
};

} // namespace coffer
