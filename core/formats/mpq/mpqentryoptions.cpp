#include "core/formats/mpq/mpqentryoptions.h"

#include "core/base/tr.h"
#include "core/formats/mpq/mpqlocale.h"

namespace coffer::mpq {

namespace {

struct EncryptionChoice {
    Encryption encryption;
    QStringView id;
    const char *label;
};

constexpr std::array encryptionChoices{
    EncryptionChoice{Encryption::None, u"none", QT_TRANSLATE_NOOP("Coffer", "None")},
    EncryptionChoice{Encryption::ByName, u"plain", QT_TRANSLATE_NOOP("Coffer", "By name")},
    EncryptionChoice{Encryption::ByNameAndPlace, u"adjusted", QT_TRANSLATE_NOOP("Coffer", "By name and position")},
};

} // namespace

EntryOption localeOption(quint16 present)
{
    QList<quint16> locales = knownLocales();
    if (!locales.contains(present))
        locales << present;
    EntryOption option{localeKey.toString(), EntryOption::Kind::Choice, Tr::tr("Locale"), localeId(present)};
    for (const quint16 locale : std::as_const(locales))
        option.choices.append({localeId(locale), localeName(locale)});
    return option;
}

EntryOption encryptionOption(Encryption present)
{
    EntryOption option{encryptionKey.toString(), EntryOption::Kind::Choice, Tr::tr("Encryption"), {}};
    for (const EncryptionChoice &choice : encryptionChoices) {
        option.choices.append({choice.id.toString(), Tr::tr(choice.label)});
        if (choice.encryption == present)
            option.value = choice.id.toString();
    }
    return option;
}

std::optional<quint16> chosenLocale(const QVariantMap &options)
{
    return options.isEmpty() ? std::nullopt : localeFromId(options.value(localeKey.toString()).toString());
}

std::optional<Encryption> chosenEncryption(const QVariantMap &options)
{
    const QString id = options.isEmpty() ? QString() : options.value(encryptionKey.toString()).toString();
    const auto *const choice = std::ranges::find(encryptionChoices, QStringView(id), &EncryptionChoice::id);
    return choice == encryptionChoices.end() ? std::nullopt : std::optional(choice->encryption);
}

} // namespace coffer::mpq
