#include "core/base/englishplurals.h"

#include <QCoreApplication>

namespace Coffer {

namespace {

/// Leaves the host program's own strings alone.
class OwnPlurals : public coffer::EnglishPlurals
{
public:
    QString translate(const char *context, const char *sourceText, const char *disambiguation, int n) const override
    {
        const QLatin1StringView name(context);
        const bool isOurs = name == u"Coffer" || name.startsWith(u"coffer::");
        return isOurs ? EnglishPlurals::translate(context, sourceText, disambiguation, n) : QString();
    }
};

void installPlurals()
{
    auto *plurals = new OwnPlurals;
    plurals->setParent(QCoreApplication::instance());
    QCoreApplication::installTranslator(plurals);
}

} // namespace

Q_COREAPP_STARTUP_FUNCTION(installPlurals)

} // namespace Coffer
