#include "core/formats/mpq/mpqlocale.h"

#include "core/base/tr.h"
#include "core/base/wording.h"

#include <QRegularExpression>

namespace coffer::mpq {

namespace {

struct LocaleFacts {
    quint16 locale;
    const char *id;
    const char *name;
};

constexpr std::array localeFacts{
    LocaleFacts{0x000, "neutral", QT_TRANSLATE_NOOP("Coffer", "Neutral")},
    LocaleFacts{0x804, "zh-CN", QT_TRANSLATE_NOOP("Coffer", "Chinese (zh-CN)")},
    LocaleFacts{0x404, "zh-TW", QT_TRANSLATE_NOOP("Coffer", "Chinese (zh-TW)")},
    LocaleFacts{0x405, "cs-CZ", QT_TRANSLATE_NOOP("Coffer", "Czech (cs-CZ)")},
    LocaleFacts{0x413, "nl-NL", QT_TRANSLATE_NOOP("Coffer", "Dutch (nl-NL)")},
    LocaleFacts{0x809, "en-GB", QT_TRANSLATE_NOOP("Coffer", "English (en-GB)")},
    LocaleFacts{0x409, "en-US", QT_TRANSLATE_NOOP("Coffer", "English (en-US)")},
    LocaleFacts{0x40C, "fr-FR", QT_TRANSLATE_NOOP("Coffer", "French (fr-FR)")},
    LocaleFacts{0x407, "de-DE", QT_TRANSLATE_NOOP("Coffer", "German (de-DE)")},
    LocaleFacts{0x410, "it-IT", QT_TRANSLATE_NOOP("Coffer", "Italian (it-IT)")},
    LocaleFacts{0x411, "ja-JP", QT_TRANSLATE_NOOP("Coffer", "Japanese (ja-JP)")},
    LocaleFacts{0x412, "ko-KR", QT_TRANSLATE_NOOP("Coffer", "Korean (ko-KR)")},
    LocaleFacts{0x415, "pl-PL", QT_TRANSLATE_NOOP("Coffer", "Polish (pl-PL)")},
    LocaleFacts{0x416, "pt-BR", QT_TRANSLATE_NOOP("Coffer", "Portuguese (pt-BR)")},
    LocaleFacts{0x816, "pt-PT", QT_TRANSLATE_NOOP("Coffer", "Portuguese (pt-PT)")},
    LocaleFacts{0x419, "ru-RU", QT_TRANSLATE_NOOP("Coffer", "Russian (ru-RU)")},
    LocaleFacts{0x40A, "es-ES", QT_TRANSLATE_NOOP("Coffer", "Spanish (es-ES)")},
    LocaleFacts{0x80A, "es-MX", QT_TRANSLATE_NOOP("Coffer", "Spanish (es-MX)")},
};

} // namespace

QList<quint16> knownLocales()
{
    QList<quint16> locales;
    std::ranges::transform(localeFacts, std::back_inserter(locales), &LocaleFacts::locale);
    return locales;
}

QString localeId(quint16 locale)
{
    const auto *const facts = std::ranges::find(localeFacts, locale, &LocaleFacts::locale);
    return facts == localeFacts.end() ? hexText(locale, 4) : QString::fromLatin1(facts->id);
}

std::optional<quint16> localeFromId(const QString &id)
{
    for (const LocaleFacts &facts : localeFacts) {
        if (id.compare(QLatin1StringView(facts.id), Qt::CaseInsensitive) == 0)
            return facts.locale;
    }
    bool isNumber = false;
    const quint16 locale = id.toUShort(&isNumber, 0);
    return isNumber ? std::optional(locale) : std::nullopt;
}

QString localeName(quint16 locale)
{
    const auto *const facts = std::ranges::find(localeFacts, locale, &LocaleFacts::locale);
    return facts == localeFacts.end() ? Tr::tr("Unknown (%1)").arg(localeId(locale)) : Tr::tr(facts->name);
}

QString variantPath(Variant variant, const QString &path)
{
    const QString platform = variant.platform == 0 ? QString() : u" platform %1"_s.arg(variant.platform);
    return u"(locale %1%2)/%3"_s.arg(localeId(variant.locale), platform, path);
}

VariantPath splitVariantPath(const QString &path)
{
    static const QRegularExpression folder(uR"(^\(locale ([-\w]+)(?: platform (\d{1,3}))?\)/)"_s);
    if (path.startsWith(u'(')) {
        const QRegularExpressionMatch match = folder.match(path);
        const std::optional<quint16> locale = localeFromId(match.captured(1));
        const uint platform = match.captured(2).toUInt();
        if (locale && platform <= 0xFF)
            return {Variant{*locale, quint8(platform)}, path.sliced(match.capturedLength())};
    }
    return {std::nullopt, path};
}

} // namespace coffer::mpq
