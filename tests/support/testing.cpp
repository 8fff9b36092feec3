#include "tests/support/testing.h"

#include "core/base/englishplurals.h"

#include <QFileInfo>
#include <QLocale>
#include <QTemporaryDir>

#include <map>

namespace coffer::testing {

namespace {

constexpr int skippedStatus = 77;
bool somethingWasSkipped = false;

std::map<QString, TestFactory> &registeredTests()
{
    static std::map<QString, TestFactory> tests;
    return tests;
}

} // namespace

bool registerTest(const char *sourceFile, TestFactory factory)
{
    const QString name = QString::fromUtf8(sourceFile).section(u'/', -1).remove(u"_test.cpp"_s);
    return registeredTests().emplace(name, factory).second;
}

void markSkipped()
{
    somethingWasSkipped = true;
}

int runTests(QStringList arguments)
{
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.filePath(u"config"_s).toUtf8());
    qputenv("XDG_CACHE_HOME", home.filePath(u"cache"_s).toUtf8());
    qputenv("XDG_DATA_HOME", home.filePath(u"data"_s).toUtf8());
    // For the programs that tests start.
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    QCoreApplication::setOrganizationName(u"Coffer"_s);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
    EnglishPlurals plurals;
    QCoreApplication::installTranslator(&plurals);

    const QString wanted = arguments.size() > 1 && !arguments[1].startsWith(u'-') ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !registeredTests().contains(wanted))
        qFatal("This program has no test named %s", qPrintable(wanted));

    int failures = 0;
    for (const auto &[name, factory] : registeredTests()) {
        if (wanted.isEmpty() || wanted == name)
            failures += QTest::qExec(factory().get(), arguments);
    }
    if (failures > 0)
        return 1;
    return somethingWasSkipped ? skippedStatus : 0;
}

} // namespace coffer::testing
