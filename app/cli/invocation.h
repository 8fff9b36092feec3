#pragma once

#include "app/cli/command.h"
#include "app/cli/supervisor.h"
#include "core/archive/archive.h"

#include <QCommandLineParser>

namespace coffer::cli {

QCommandLineOption jsonOption();
/// For the commands that open archives.
QCommandLineOption namesOption();

/// One run of a command: its arguments, and what all commands do with the options that they share.
class Invocation
{
public:
    /// `words` are the program's name and what follows the command's.
    Result<void> parse(const Command &command, const QStringList &words);

    bool wantsHelp() const { return has(QStringLiteral("help")); }
    void printHelp(const Command &command) const;

    QStringList arguments() const { return m_parser.positionalArguments(); }
    bool has(const QString &option) const { return m_parser.isSet(option); }
    QString value(const QString &option) const { return m_parser.value(option); }
    QStringList values(const QString &option) const { return m_parser.values(option); }
    /// Nothing if the option is not given.
    Result<std::optional<int>> number(const QString &option) const;

    bool wantsJson() const { return has(QStringLiteral("json")); }
    CodePage codePage() const { return m_openOptions.codePage; }
    JobContext &context() { return *m_context; }

    OpenOptions openOptions() const;
    Result<ArchivePtr> open(const QString &path) const;

    /// Runs `job` so that Ctrl+C cancels it and a terminal shows its progress.
    template<typename Job>
    auto supervise(const QString &activity, const Job &job)
    {
        const Supervisor supervisor(context(), isQuiet() ? QString() : activity);
        return job();
    }

    /// --quiet silences these two.
    void inform(const QString &message) const;
    void warn(const std::vector<Error> &warnings) const;
    /// Prints faults as errors and advice as warnings. Failed if there is a fault.
    ExitStatus report(const Findings &findings) const;

private:
    bool isQuiet() const { return has(QStringLiteral("quiet")); }

    QCommandLineParser m_parser;
    OpenOptions m_openOptions;
    std::optional<JobContext> m_context;
};

inline Error wrongUsage(const QString &cause)
{
    return {ErrorCode::InvalidOption, cause};
}

} // namespace coffer::cli
