#include "app/cli/console.h"
#include "app/cli/diff/diffcommand.h"
#include "app/cli/invocation.h"
#include "app/cli/package/packagecommands.h"
#include "app/cli/search/searchcommand.h"
#include "core/base/tr.h"
#include "core/io/binarystreams.h"
#include "core/io/platform.h"
#include "core/language/translation.h"

namespace coffer::cli {

namespace {

QList<Command> allCommands()
{
    return {infoCommand(),   listCommand(),   catCommand(),    extractCommand(),   createCommand(),
            addCommand(),    removeCommand(), renameCommand(), compactCommand(),   convertCommand(),
            verifyCommand(), searchCommand(), diffCommand(),   conflictsCommand(), zipCommand()};
}

void printOverview()
{
    printLine(Tr::tr("Usage: coffer-cli COMMAND ARGUMENT... [options]"));
    printLine({});
    for (const Command &command : allCommands())
        printLine(u"  %1 %2 %3"_s.arg(command.name.leftJustified(9),
                                      command.arguments.section(u" | "_s, 0, 0).leftJustified(30), command.summary));
    printLine({});
    printLine(Tr::tr("\"coffer-cli COMMAND --help\" lists a command's options."));
    printLine(Tr::tr("Exit status: 0 done; 1 failed, incomplete or faults found; 2 wrong usage."));
}

Result<ExitStatus> dispatch(QStringList words)
{
    if (words.size() < 2)
        return wrongUsage(Tr::tr("a command is needed"));
    const QString name = words.takeAt(1);
    if (name == u"--help" || name == u"-h" || name == u"help") {
        printOverview();
        return ExitStatus::Done;
    }
    if (name == u"--version") {
        printLine(QStringLiteral("coffer-cli " COFFER_VERSION));
        return ExitStatus::Done;
    }

    const QList<Command> commands = allCommands();
    const auto command = std::ranges::find(commands, name, &Command::name);
    if (command == commands.end())
        return wrongUsage(Tr::tr("unknown command \"%1\"").arg(name));
    Invocation invocation;
    COFFER_TRY(invocation.parse(*command, words));
    if (!invocation.wantsHelp())
        return command->run(invocation);
    invocation.printHelp(*command);
    return ExitStatus::Done;
}

Result<ExitStatus> dispatchAndFlush(const QStringList &words)
{
    COFFER_LET(status, dispatch(words));
    COFFER_TRY(flushOutput());
    return status;
}

/// JSON, and a report that goes to a pipe or a file, must read the same in every country. The other commands print
/// only paths and content there.
bool isReadByScript(const QStringList &words)
{
    const QStringList reports{u"info"_s, u"verify"_s, u"diff"_s, u"conflicts"_s};
    if (words.contains(u"--help") || words.contains(u"-h"))
        return false;
    return words.contains(u"--json") || (reports.contains(words.value(1)) && !isTerminal(stdout));
}

ExitStatus run(const QStringList &words)
{
    const Translation translation = isReadByScript(words) ? Translation::forScripts() : Translation();
    const Result<ExitStatus> status = dispatchAndFlush(words);
    if (status)
        return *status;
    printMessage(status.error().message());
    if (status.error().code != ErrorCode::InvalidOption)
        return ExitStatus::Failed;
    printMessage(Tr::tr("see \"coffer-cli --help\""));
    return ExitStatus::WrongUsage;
}

} // namespace

} // namespace coffer::cli

int main(int argc, char **argv) // NOLINT(bugprone-exception-escape): only running out of memory throws
{
    coffer::makeStandardStreamsBinary();
    coffer::useUtf8IfLocaleIsBare();
    coffer::surviveFileSizeLimit();
    coffer::allowManyOpenFiles();
    coffer::tuneAllocator();
    const QCoreApplication application(argc, argv);
    return static_cast<int>(coffer::cli::run(QCoreApplication::arguments()));
}
