#pragma once

#include "core/base/englishplurals.h"

#include <QLocale>

namespace coffer {

/// "en", then the codes of the catalogues that the program carries.
QStringList availableLanguages();

/// The first of `preferred`, such as "de-AT", that is available; otherwise "en".
QString bestLanguage(const QStringList &preferred);

/// While it lives, Coffer's and Qt's own texts are in one language. What exists already is not translated anew.
class Translation
{
public:
    /// The system's language. Numbers and dates are as the system has them.
    Translation();
    /// One of availableLanguages().
    Translation(const QString &language, const QLocale &formats);
    ~Translation();
    Q_DISABLE_COPY_MOVE(Translation)

    /// The user's choice, or the system's language if that is empty or not available.
    static Translation chosen(const QString &language);
    /// English with bare numbers, whatever the system says.
    static Translation forScripts();

private:
    QLocale m_earlierFormats;
    EnglishPlurals m_plurals;
    QTranslator m_qtTexts;
    QTranslator m_ownTexts;
};

} // namespace coffer
