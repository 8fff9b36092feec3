#pragma once

#include "widgets/wizard/buildstate.h"

#include <QWizardPage>

class QScrollArea;

namespace coffer {

class FindingsView;

/// Offers the choices that only the chosen game's archives have.
class ExtrasPage : public QWizardPage
{
    Q_OBJECT

public:
    explicit ExtrasPage(BuildState &state, QWidget *parent = nullptr);

    void initializePage() override;
    bool validatePage() override;

private:
    BuildState &m_state;
    QScrollArea *m_scrollArea;
    FindingsView *m_refusal;
};

} // namespace coffer
