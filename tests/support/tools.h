#pragma once

#include "tests/support/testing.h"

#include <QProcess>
#include <QStandardPaths>

namespace coffer::testing {

/// What an independent program prints. Nothing if it fails.
inline std::optional<QByteArray> outputOf(const QString &program, const QStringList &arguments)
{
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForFinished(120'000) || process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        return std::nullopt;
    return process.readAllStandardOutput();
}

} // namespace coffer::testing

#define REQUIRE_TOOL(name)                                                  \
    do {                                                                    \
        if (QStandardPaths::findExecutable(QStringLiteral(name)).isEmpty()) \
            SKIP_VISIBLY(name " is not installed");                         \
    } while (false)
