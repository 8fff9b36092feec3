#pragma once

#include <QStringList>

namespace coffer::testing {

struct CliRun {
    int status; ///< -1 after a crash.
    QByteArray output;
    QString errors;
};

/// Runs the real program in `folder`, in the bare "C" locale.
CliRun runCli(const QString &folder, const QStringList &arguments);

} // namespace coffer::testing
