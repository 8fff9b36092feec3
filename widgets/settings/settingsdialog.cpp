#include "widgets/settings/settingsdialog.h"

#include "core/base/tr.h"
#include "core/language/translation.h"
#include "widgets/common/plaintext.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QSettings>

namespace coffer {

namespace {

constexpr QLatin1StringView languageKey("window/language");

/// In the language itself, so that whoever cannot read the current one still finds it.
QString languageCaption(const QString &language)
{
    if (language == u"en")
        return u"English"_s; // Qt would say "American English".
    const QString name = QLocale(language).nativeLanguageName();
    return SettingsDialog::tr("%1 (machine-translated)").arg(name.left(1).toUpper() + name.mid(1));
}

} // namespace

QString languageSetting()
{
    return QSettings().value(languageKey).toString();
}

SettingsDialog::SettingsDialog(QWidget *parent)
    : QDialog(parent)
{
    setWindowTitle(tr("Settings"));
    auto *languages = new QComboBox;
    languages->setAccessibleName(tr("Language"));
    languages->addItem(tr("As the system"), QString());
    for (const QString &language : availableLanguages())
        languages->addItem(languageCaption(language), language);
    languages->setCurrentIndex(std::max(languages->findData(languageSetting()), 0));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);

    auto *form = new QFormLayout;
    form->addRow(tr("&Language:"), languages);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(makePlainLabel(tr("Another language applies the next time that Coffer starts.")));
    layout->addStretch();
    layout->addWidget(buttons);
    setMinimumWidth(420);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this,
            [languages] { QSettings().setValue(languageKey, languages->currentData()); });
}

} // namespace coffer
