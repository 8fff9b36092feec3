#pragma once

#include "core/base/result.h"
#include "core/base/tr.h"

#include <QTest>

#include <memory>

namespace coffer::testing {

using TestFactory = std::unique_ptr<QObject> (*)();
bool registerTest(const char *sourceFile, TestFactory factory);

/// Runs the test that the first argument names ("inputfile" for inputfile_test.cpp), or else all in the program.
/// Further arguments go to Qt Test. Settings and caches are kept apart from the user's.
int runTests(QStringList arguments);

/// Makes CTest report this test as skipped, unless something fails.
void markSkipped();

template<typename T>
QByteArray errorText(const Result<T> &result)
{
    return result ? QByteArray("no error") : result.error().message().toUtf8();
}

} // namespace coffer::testing

/// Put this after a test class, in place of QTEST_MAIN.
#define COFFER_TEST(Class)                                                         \
    [[maybe_unused]] const bool registered##Class = coffer::testing::registerTest( \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });

/// QSKIP, but also visible in CTest's summary.
#define SKIP_VISIBLY(reason)            \
    do {                                \
        coffer::testing::markSkipped(); \
        QSKIP(reason);                  \
    } while (false)

#define VERIFY_OK(...)                                                  \
    do {                                                                \
        const auto &verified = (__VA_ARGS__);                           \
        QVERIFY2(bool(verified), coffer::testing::errorText(verified)); \
    } while (false)

/// Declares `name` as the value of a Result, or fails the test with its error.
#define VERIFY_LET(name, ...)          \
    auto name##Result = (__VA_ARGS__); \
    VERIFY_OK(name##Result);           \
    auto &name = *name##Result // NOLINT(bugprone-macro-parentheses): a declared name takes none

/// The Result must be an error with this code, whose message contains `text`.
#define VERIFY_ERROR(result, expectedCode, text)                                                              \
    do {                                                                                                      \
        const auto &failed = (result);                                                                        \
        QVERIFY2(!failed && failed.error().code == (expectedCode) && failed.error().message().contains(text), \
                 coffer::testing::errorText(failed));                                                         \
    } while (false)
