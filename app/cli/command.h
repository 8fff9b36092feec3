#pragma once

#include "core/base/result.h"

#include <QCommandLineOption>

#include <limits>

namespace coffer::cli {

class Invocation;

enum class ExitStatus { Done = 0, Failed = 1, WrongUsage = 2 };

constexpr qsizetype anyNumber = std::numeric_limits<qsizetype>::max();

struct Command {
    QString name;
    QString arguments; ///< As the help shows them.
    QString summary;
    qsizetype fewestArguments;
    qsizetype mostArguments;
    QList<QCommandLineOption> options; ///< Besides those that all commands have.
    /// An InvalidOption error is wrong usage, and any other a failure.
    Result<ExitStatus> (*run)(Invocation &);
};

Command infoCommand();
Command listCommand();
Command catCommand();
Command extractCommand();
Command createCommand();
Command addCommand();
Command removeCommand();
Command renameCommand();
Command compactCommand();
Command convertCommand();
Command verifyCommand();
Command conflictsCommand();

} // namespace coffer::cli
