#include "widgets/editing/optionsdialog.h"

#include "core/base/wording.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/noticeline.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>

namespace coffer {

QList<EntryOption> OptionsDialog::commonOptions(const Snapshot &snapshot, const QStringList &files)
{
    const QSet<QString> wanted(files.begin(), files.end());
    std::optional<QList<EntryOption>> common;
    for (EntryIndex index = 0; index < snapshot.entries().size(); ++index) {
        if (!wanted.contains(snapshot.entry(index).path))
            continue;
        const QList<EntryOption> own = snapshot.options(index);
        if (own.isEmpty())
            continue;
        if (!common)
            common = own;
        for (EntryOption &option : *common) {
            const auto same = std::ranges::find(own, option.key, &EntryOption::key);
            if (same != own.end() && same->value != option.value)
                option.value.clear();
        }
    }
    QList<EntryOption> options = common.value_or(QList<EntryOption>());
    if (files.size() > 1)
        options.removeIf([](const EntryOption &option) { return option.isPerEntry; });
    return options;
}

OptionsDialog::OptionsDialog(Document &document, QStringList files, const QList<EntryOption> &options, QWidget *parent)
    : QDialog(parent)
    , m_document(document)
    , m_files(std::move(files))
    , m_refusal(new NoticeLine(this))
{
    setWindowTitle(tr("Options"));
    auto *form = new QFormLayout(this);
    form->addRow(makeHeadingLabel(m_files.size() == 1 ? printable(m_files.first()) : fileCountText(m_files.size())));
    for (const EntryOption &option : options) {
        QWidget *editor =
            option.kind == EntryOption::Kind::Choice ? makeChoiceEditor(option) : makeNumberEditor(option);
        editor->setObjectName(option.key);
        form->addRow(tr("%1:").arg(option.label), editor);
    }
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(m_refusal);
    form->addRow(buttons);
    setMinimumWidth(400);
    connect(buttons, &QDialogButtonBox::accepted, this, &OptionsDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QWidget *OptionsDialog::makeChoiceEditor(const EntryOption &option)
{
    auto *combo = new QComboBox;
    if (option.value.isNull())
        combo->addItem(tr("As each file has it"));
    for (const EntryOption::Choice &choice : option.choices)
        combo->addItem(choice.label, choice.id);
    combo->setCurrentIndex(std::max(combo->findData(option.value), 0));
    connect(combo, &QComboBox::currentIndexChanged, this,
            [this, option, combo] { setValue(option, combo->currentData()); });
    return combo;
}

QWidget *OptionsDialog::makeNumberEditor(const EntryOption &option)
{
    // An id may be too large for a QSpinBox.
    auto *box = new QDoubleSpinBox;
    box->setDecimals(0);
    box->setRange(static_cast<double>(option.minimum), static_cast<double>(option.maximum));
    box->setValue(option.value.toDouble());
    connect(box, &QDoubleSpinBox::valueChanged, this,
            [this, option](double value) { setValue(option, qRound64(value)); });
    return box;
}

void OptionsDialog::setValue(const EntryOption &option, const QVariant &value)
{
    if (value == option.value)
        m_values.remove(option.key);
    else
        m_values.insert(option.key, value);
    m_refusal->hide();
}

void OptionsDialog::accept()
{
    const Result<void> applied = m_values.isEmpty() ? Result<void>() : m_document.setOptions(m_files, m_values);
    if (applied) {
        QDialog::accept();
        return;
    }
    Error refusal = applied.error();
    refusal.file.clear();
    m_refusal->showWarning(printable(refusal.message()) + u'.');
    adjustSize();
}

} // namespace coffer
