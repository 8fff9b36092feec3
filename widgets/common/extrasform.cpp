#include "widgets/common/extrasform.h"

#include "widgets/common/pathedit.h"
#include "widgets/common/plaintext.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

namespace coffer {

ExtrasForm::ExtrasForm(const QList<PackExtra> &extras, QVariantMap values, QWidget *parent)
    : QWidget(parent)
    , m_values(std::move(values))
{
    auto *form = new QFormLayout(this);
    form->setVerticalSpacing(2);
    for (const PackExtra &extra : extras) {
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
}

QWidget *ExtrasForm::makeEditor(const PackExtra &extra)
{
    const QVariant value = m_values.value(extra.key, extra.defaultValue);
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

void ExtrasForm::setValue(const PackExtra &extra, const QVariant &value)
{
    // As on the command line, a default that is left alone is not a wish, and may yield to another choice.
    if (value == extra.defaultValue)
        m_values.remove(extra.key);
    else
        m_values.insert(extra.key, value);
    Q_EMIT changed(m_values);
}

} // namespace coffer
