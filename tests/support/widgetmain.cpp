#include "tests/support/testing.h"

#include <QApplication>

int main(int argc, char **argv)
{
    // COFFER_TEST_PLATFORM=xcb shows the windows.
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("COFFER_TEST_PLATFORM", QStringLiteral("offscreen")).toUtf8());
    // Tests make no sound on the developer's speakers; those that need a server start their own.
    qputenv("PULSE_SERVER", "unix:/nonexistent");
    const QApplication application(argc, argv);
    return coffer::testing::runTests(QCoreApplication::arguments());
}
