#include "widgets/wizard/extraspage.h"

#include "widgets/common/findingsview.h"
#include "widgets/common/pathedit.h"
#include "widgets/common/plaintext.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>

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
    m_scrollArea->setFrameShape(QFrame::NoFrame);
    m_refusal->setMaximumHeight(4 * fontMetrics().height());
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_scrollArea);
    layout->addWidget(m_refusal);
}

void ExtrasPage::initializePage()
{
    auto *content = new QWidget;
    auto *form = new QFormLayout(content);
    form->setVerticalSpacing(2);
    for (const PackExtra &extra : m_state.game->extras) {
        QWidget *editor = makeEditor(extra);
        editor->setObjectName(extra.key);
        editor->setAccessibleDescription(extra.help);
        form->addRow(extra.kind == PackExtra::Kind::Switch ? QString() : tr("%1:").arg(extra.label), editor);
        QLabel *help = makePlainLabel(extra.help);
        help->setForegroundRole(QPalette::PlaceholderText);
        // A form makes its rows as tall as they would be at their narrowest.
        help->setMinimumWidth(300);
        help->setContentsMargins(0, 0, 0, 8);
        form->addRow(QString(), help);
    }
    m_scrollArea->setWidget(content);
    m_refusal->hide();
}

QWidget *ExtrasPage::makeEditor(const PackExtra &extra)
{
    const QVariant value = m_state.options.extras.value(extra.key, extra.defaultValue);
    if (extra.kind == PackExtra::Kind::Switch) {
        auto *box = new QCheckBox(extra.label);
        box->setChecked(value.toBool());
        connect(box, &QCheckBox::toggled, this, [this, extra](bool checked) { setValue(extra, checked); });
        return box;
    }
    if (extra.kind == PackExtra::Kind::Choice) {
        auto *combo = new QComboBox;
        for (const PackExtra::Choice &choice : extra.choices)
            combo->addItem(choice.label, choice.id);
        combo->setCurrentIndex(combo->findData(value));
        connect(combo, &QComboBox::currentIndexChanged, this,
                [this, extra, combo] { setValue(extra, combo->currentData()); });
        return combo;
    }
    auto *edit = new PathEdit(PathEdit::Kind::ExistingFile);
    edit->setPath(value.toString());
    connect(edit, &PathEdit::pathChanged, this, [this, extra, edit] { setValue(extra, edit->path()); });
    return edit;
}

void ExtrasPage::setValue(const PackExtra &extra, const QVariant &value)
{
    // As on the command line, a default that is left alone is not a wish, and may yield to another choice.
    if (value == extra.defaultValue)
        m_state.options.extras.remove(extra.key);
    else
        m_state.options.extras.insert(extra.key, value);
    m_refusal->hide();
}

bool ExtrasPage::validatePage()
{
    const Result<void> checked = checkPackOptions(*m_state.game, m_state.options);
    if (!checked) {
        m_refusal->setFindings({Finding::fault(checked.error())});
        m_refusal->show();
    }
    return bool(checked);
}

} // namespace coffer
