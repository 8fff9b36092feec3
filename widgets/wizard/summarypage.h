#pragma once

#include "widgets/wizard/buildstate.h"

#include <QWizardPage>

class QCheckBox;

namespace coffer {

class DetailsView;
class FindingsView;

/// Tells what was built.
class SummaryPage : public QWizardPage
{
    Q_OBJECT

public:
    explicit SummaryPage(const BuildState &state, QWidget *parent = nullptr);

    bool wantsOpening() const;

    void initializePage() override;

private:
    const BuildState &m_state;
    DetailsView *m_details;
    FindingsView *m_findings;
    QCheckBox *m_open;
};

} // namespace coffer
