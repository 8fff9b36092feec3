#include "core/language/translation.h"

#include "core/base/tr.h"

#include <QDir>
#include <QLibraryInfo>

namespace coffer {

namespace {

constexpr QLatin1StringView catalogueFolder(":/coffer/translations");
constexpr QLatin1StringView sourceLanguage("en");

} // namespace

QStringList availableLanguages()
{
    QStringList languages{sourceLanguage};
    for (const QFileInfo &catalogue : QDir(catalogueFolder).entryInfoList())
        languages << catalogue.baseName().section(u'_', 1);
    return languages;
}

QString bestLanguage(const QStringList &preferred)
{
    const QStringList available = availableLanguages();
    for (const QString &name : preferred) {
        if (QString language = name.section(u'-', 0, 0); available.contains(language))
            return language;
    }
    return sourceLanguage;
}

Translation::Translation()
    : Translation(bestLanguage(QLocale::system().uiLanguages()), QLocale::system())
{
}

Translation::Translation(const QString &language, const QLocale &formats)
{
    QLocale::setDefault(formats);
    // The one that is installed last is asked first.
    QCoreApplication::installTranslator(&m_plurals);
    if (!m_ownTexts.load(u"coffer_"_s + language, catalogueFolder))
        return;
    if (m_qtTexts.load(u"qtbase_"_s + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&m_qtTexts);
    QCoreApplication::installTranslator(&m_ownTexts);
}

Translation::~Translation()
{
    QLocale::setDefault(m_earlierFormats);
}

Translation Translation::chosen(const QString &language)
{
    if (!availableLanguages().contains(language))
        return {};
    // Another language's formats would bring its units and months into the sentences.
    const QLocale formats(language);
    return {language, formats.language() == QLocale::system().language() ? QLocale::system() : formats};
}

Translation Translation::forScripts()
{
    return {sourceLanguage, QLocale::c()};
}

} // namespace coffer
