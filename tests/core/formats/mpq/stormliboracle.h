#pragma once

#include "tests/support/fixtures.h"

/// StormLib, run in a child process.
namespace coffer::testing {

bool haveStormLib();
/// Returns what it prints. oracle.cpp lists the commands.
Result<QByteArray> runStormLib(const QStringList &arguments);

enum class Checksums { MustHold, MayFail };

Result<Files> stormLibReads(const QString &archive, const QStringList &paths, quint16 locale = 0,
                            Checksums checksums = Checksums::MustHold);
Result<void> stormLibWrites(const QString &archive, const Files &files, const QList<quint32> &versionFlagsMaskLocale);

} // namespace coffer::testing
