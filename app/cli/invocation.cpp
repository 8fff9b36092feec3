#include "app/cli/invocation.h"

#include "app/cli/console.h"
#include "core/base/tr.h"
#include "core/formats/registry.h"

namespace coffer::cli {

namespace {

constexpr int mostThreads = 256;

QList<QCommandLineOption> sharedOptions()
{
    return {
        {u"codepage"_s, Tr::tr("The code page of the names in the archive, such as 1251 or utf-8."), u"CP"_s},
        {{u"j"_s, u"jobs"_s}, Tr::tr("Use N threads instead of one per core."), u"N"_s},
        {{u"q"_s, u"quiet"_s}, Tr::tr("Print no progress, summary or warnings.")},
        {{u"h"_s, u"help"_s}, Tr::tr("Show this help.")},
    };
}

} // namespace

QCommandLineOption jsonOption()
{
    return {u"json"_s, Tr::tr("Print the result as JSON.")};
}

QCommandLineOption namesOption()
{
    return {u"names"_s, Tr::tr("A text file of paths, to name the entries that have no name. May be repeated."),
            u"LISTFILE"_s};
}

Result<void> Invocation::parse(const Command &command, const QStringList &words)
{
    m_parser.setApplicationDescription(command.summary);
    m_parser.addOptions(command.options + sharedOptions());
    if (!m_parser.parse(words))
        return wrongUsage(m_parser.errorText());
    if (wantsHelp())
        return {};
    if (arguments().size() < command.fewestArguments || arguments().size() > command.mostArguments)
        return wrongUsage(Tr::tr("the command is: %1 %2").arg(command.name, command.arguments));
    if (arguments().contains(QString()))
        return wrongUsage(Tr::tr("an argument is empty"));

    if (has(u"codepage"_s)) {
        COFFER_LET(page, CodePage::fromName(value(u"codepage"_s)));
        m_openOptions.codePage = page;
    }
    COFFER_LET(threads, number(u"jobs"_s));
    if (threads && (*threads < 1 || *threads > mostThreads))
        return wrongUsage(Tr::tr("--jobs takes a number from 1 to %1").arg(mostThreads));
    m_context.emplace(threads.value_or(0));
    return {};
}

void Invocation::printHelp(const Command &command) const
{
    printLine(Tr::tr("Usage: coffer-cli %1 %2 [options]").arg(command.name, command.arguments));
    // Qt's first line does not know of the command.
    for (const QString &line : m_parser.helpText().trimmed().split(u'\n').mid(1))
        printLine(line);
}

Result<std::optional<int>> Invocation::number(const QString &option) const
{
    if (!has(option))
        return std::nullopt;
    bool isNumber = false;
    const int parsed = value(option).toInt(&isNumber);
    if (!isNumber)
        return wrongUsage(Tr::tr("--%1 takes a whole number, not \"%2\"").arg(option, value(option)));
    return parsed;
}

OpenOptions Invocation::openOptions() const
{
    OpenOptions options = m_openOptions;
    options.nameLists = values(u"names"_s);
    return options;
}

Result<ArchivePtr> Invocation::open(const QString &path) const
{
    return openArchive(path, openOptions());
}

void Invocation::inform(const QString &message) const
{
    if (!isQuiet())
        printMessage(message);
}

void Invocation::warn(const std::vector<Error> &warnings) const
{
    if (!isQuiet())
        printErrors(warnings, Tr::tr("warning"));
}

ExitStatus Invocation::report(const Findings &findings) const
{
    // Faults come last, where they cannot scroll away.
    warn(detailsOf(findings, Finding::Severity::Advice));
    printErrors(detailsOf(findings, Finding::Severity::Fault));
    return hasFault(findings) ? ExitStatus::Failed : ExitStatus::Done;
}

} // namespace coffer::cli
