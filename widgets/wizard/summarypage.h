#pragma once

#include "widgets/wizard/buildstate.h"

#include <QWizardPage>

class QCheckBox;
class QLabel;
class QScrollArea;

namespace coffer {

class ReleaseBox;

/// Tells what was built and what is left to do, and offers a release package and a recipe.
class SummaryPage : public QWizardPage
{
    Q_OBJECT

public:
    explicit SummaryPage(BuildState &state, QWidget *parent = nullptr);

    bool wantsOpening() const;
    void saveRecipe(const QString &path);

    void initializePage() override;
    bool isComplete() const override;

private:
    void browseForRecipe();

    BuildState &m_state;
    QScrollArea *m_report;
    ReleaseBox *m_release;
    QLabel *m_recipeStatus;
    QCheckBox *m_open;
};

} // namespace coffer
