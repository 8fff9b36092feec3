#include "widgets/wizard/extraspage.h"

#include "widgets/common/extrasform.h"
#include "widgets/common/findingsview.h"

#include <QScrollArea>
#include <QVBoxLayout>

namespace coffer {

ExtrasPage::ExtrasPage(BuildState &state, QWidget *parent)
    : QWizardPage(parent)
    , m_state(state)
    , m_scrollArea(new QScrollArea)
    , m_refusal(new FindingsView)
{
    setTitle(tr("Options"));
    setSubTitle(tr("What else this game's archives can do. The defaults suit most mods."));
    m_scrollArea->setWidgetResizable(true);
    m_scrollArea->setFocusPolicy(Qt::NoFocus); // It follows the focus among its fields.
    m_scrollArea->setFrameShape(QFrame::NoFrame);
    m_refusal->setMaximumHeight(4 * fontMetrics().height());
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_scrollArea);
    layout->addWidget(m_refusal);
}

void ExtrasPage::initializePage()
{
    auto *form = new ExtrasForm(m_state.recipe.game->extras, m_state.recipe.options.extras);
    connect(form, &ExtrasForm::changed, this, [this](const QVariantMap &values) {
        m_state.recipe.options.extras = values;
        m_refusal->hide();
    });
    m_scrollArea->setWidget(form);
    m_refusal->hide();
}

bool ExtrasPage::validatePage()
{
    const Result<void> checked = checkPackOptions(*m_state.recipe.game, m_state.recipe.options);
    if (!checked) {
        m_refusal->setFindings({Finding::fault(checked.error())});
        m_refusal->show();
    }
    return bool(checked);
}

} // namespace coffer
