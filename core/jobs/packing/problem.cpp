#include "core/jobs/packing/problem.h"

#include "core/base/tr.h"

#include <QFileInfo>

#include <array>

namespace coffer::packing {

namespace {

enum class Usual { NoFix, Offered, Applied };

struct RuleFacts {
    Rule rule;
    QLatin1StringView id;
    Usual usual;
    const char *title;
};

constexpr RuleFacts factsOf(Rule rule, const char *id, Usual usual, const char *title)
{
    return {rule, QLatin1StringView(id), usual, title};
}

constexpr std::array ruleFacts{
    factsOf(Rule::Format, "format", Usual::NoFix, QT_TRANSLATE_NOOP("Coffer", "Limits of the format")),
    factsOf(Rule::ReplacesSource, "replaces-source", Usual::NoFix,
            QT_TRANSLATE_NOOP("Coffer", "Would replace a source")),
    factsOf(Rule::TooLarge, "too-large", Usual::Offered, QT_TRANSLATE_NOOP("Coffer", "Too much for one archive")),
    factsOf(Rule::FileTooLarge, "file-too-large", Usual::Offered,
            QT_TRANSLATE_NOOP("Coffer", "Files too large to pack")),
    factsOf(Rule::Unreadable, "unreadable", Usual::Offered, QT_TRANSLATE_NOOP("Coffer", "Unreadable files and links")),
    factsOf(Rule::CaseClash, "case-clash", Usual::Offered,
            QT_TRANSLATE_NOOP("Coffer", "Names that differ only in case")),
    factsOf(Rule::HashCollision, "hash-collision", Usual::Offered,
            QT_TRANSLATE_NOOP("Coffer", "Names with the same hash")),
    factsOf(Rule::BadName, "bad-name", Usual::Offered,
            QT_TRANSLATE_NOOP("Coffer", "Names that the format cannot hold")),
    factsOf(Rule::CodePage, "code-page", Usual::Offered, QT_TRANSLATE_NOOP("Coffer", "Names outside the code page")),
    factsOf(Rule::DamagedTexture, "damaged-texture", Usual::Offered,
            QT_TRANSLATE_NOOP("Coffer", "Damaged or unfit textures")),
    factsOf(Rule::DataRoot, "data-root", Usual::Applied, QT_TRANSLATE_NOOP("Coffer", "Not the mod's data folder")),
    factsOf(Rule::ArchiveName, "archive-name", Usual::Offered, QT_TRANSLATE_NOOP("Coffer", "The archive's name")),
    factsOf(Rule::MissingPlugin, "missing-plugin", Usual::Offered,
            QT_TRANSLATE_NOOP("Coffer", "No plugin loads the archive")),
    factsOf(Rule::DestinationInSource, "destination-in-source", Usual::Offered,
            QT_TRANSLATE_NOOP("Coffer", "Destination inside a source")),
    factsOf(Rule::StalePart, "stale-part", Usual::NoFix, QT_TRANSLATE_NOOP("Coffer", "Archives of an earlier build")),
    factsOf(Rule::RootFile, "root-file", Usual::Offered, QT_TRANSLATE_NOOP("Coffer", "Files in no folder")),
    factsOf(Rule::UnknownFolder, "unknown-folder", Usual::Offered,
            QT_TRANSLATE_NOOP("Coffer", "Folders that the game does not know")),
    factsOf(Rule::WorkFile, "work-file", Usual::Offered, QT_TRANSLATE_NOOP("Coffer", "Work files")),
    factsOf(Rule::BetterLoose, "better-loose", Usual::Offered,
            QT_TRANSLATE_NOOP("Coffer", "Files that are safer loose")),
    factsOf(Rule::MustBePacked, "must-be-packed", Usual::NoFix,
            QT_TRANSLATE_NOOP("Coffer", "Files that work only when packed")),
    factsOf(Rule::Loose, "loose", Usual::Applied,
            QT_TRANSLATE_NOOP("Coffer", "Files that the game ignores in an archive")),
    factsOf(Rule::Companion, "companion", Usual::Applied,
            QT_TRANSLATE_NOOP("Coffer", "Plugins, programs and archives")),
    factsOf(Rule::Document, "document", Usual::Applied, QT_TRANSLATE_NOOP("Coffer", "Documents")),
    factsOf(Rule::Litter, "litter", Usual::Applied, QT_TRANSLATE_NOOP("Coffer", "Litter")),
    factsOf(Rule::Uncompressed, "uncompressed", Usual::Applied,
            QT_TRANSLATE_NOOP("Coffer", "Files that must not be compressed")),
    factsOf(Rule::Excluded, "excluded", Usual::NoFix, QT_TRANSLATE_NOOP("Coffer", "Excluded by you")),
    factsOf(Rule::Overridden, "overridden", Usual::NoFix, QT_TRANSLATE_NOOP("Coffer", "Overridden by a later source")),
    factsOf(Rule::NotPacked, "not-packed", Usual::NoFix, QT_TRANSLATE_NOOP("Coffer", "Other notes")),
};

struct FixFacts {
    Fix fix;
    const char *id;
    const char *caption;
    const char *outcome;
};

constexpr std::array fixFacts{
    FixFacts{Fix::None, "none", "", ""},
    FixFacts{Fix::LeaveOut, "leave-out", QT_TRANSLATE_NOOP("Coffer", "Leave Out"),
             QT_TRANSLATE_NOOP("Coffer", "left out")},
    FixFacts{Fix::KeepLoose, "keep-loose", QT_TRANSLATE_NOOP("Coffer", "Keep Loose"),
             QT_TRANSLATE_NOOP("Coffer", "left out, to ship loose")},
    FixFacts{Fix::Store, "store", QT_TRANSLATE_NOOP("Coffer", "Do Not Compress"),
             QT_TRANSLATE_NOOP("Coffer", "stored uncompressed")},
    FixFacts{Fix::Split, "split", QT_TRANSLATE_NOOP("Coffer", "Split"), QT_TRANSLATE_NOOP("Coffer", "split")},
    FixFacts{Fix::MoveRoot, "move-root", QT_TRANSLATE_NOOP("Coffer", "Correct Paths"),
             QT_TRANSLATE_NOOP("Coffer", "paths corrected")},
    FixFacts{Fix::ChangeCodePage, "change-code-page", QT_TRANSLATE_NOOP("Coffer", "Change Code Page"),
             QT_TRANSLATE_NOOP("Coffer", "code page changed")},
    FixFacts{Fix::Rename, "rename", QT_TRANSLATE_NOOP("Coffer", "Rename"), QT_TRANSLATE_NOOP("Coffer", "renamed")},
    FixFacts{Fix::WritePlugin, "write-plugin", QT_TRANSLATE_NOOP("Coffer", "Add Empty Plugin"),
             QT_TRANSLATE_NOOP("Coffer", "empty plugin added")},
    FixFacts{Fix::MoveDestination, "move-destination", QT_TRANSLATE_NOOP("Coffer", "Build Beside It"),
             QT_TRANSLATE_NOOP("Coffer", "moved beside it")},
};

template<typename Table, typename Member>
constexpr bool isInEnumOrder(const Table &table, Member member)
{
    size_t index = 0;
    return std::ranges::all_of(table, [&](const auto &row) { return static_cast<size_t>(row.*member) == index++; });
}

static_assert(isInEnumOrder(ruleFacts, &RuleFacts::rule) && isInEnumOrder(fixFacts, &FixFacts::fix));

const RuleFacts &about(Rule rule)
{
    return ruleFacts.at(static_cast<size_t>(rule));
}

const FixFacts &about(Fix fix)
{
    return fixFacts.at(static_cast<size_t>(fix));
}

} // namespace

QString ruleId(Rule rule)
{
    return about(rule).id;
}

QString fixId(Fix fix)
{
    return QString::fromLatin1(about(fix).id);
}

QStringList fixableRuleIds()
{
    QStringList ids;
    for (const RuleFacts &facts : ruleFacts) {
        if (facts.usual != Usual::NoFix)
            ids << facts.id;
    }
    return ids;
}

Result<Rule> fixableRule(const QString &id)
{
    for (const RuleFacts &facts : ruleFacts) {
        if (facts.usual != Usual::NoFix && id.compare(facts.id, Qt::CaseInsensitive) == 0)
            return facts.rule;
    }
    return Error{ErrorCode::InvalidOption,
                 Tr::tr("unknown rule \"%1\"; use one of: %2").arg(id, fixableRuleIds().join(u' '))};
}

QString ruleTitle(Rule rule)
{
    return Tr::tr(about(rule).title);
}

QString fixCaption(Fix fix)
{
    return Tr::tr(about(fix).caption);
}

QString fixOutcome(Fix fix)
{
    return Tr::tr(about(fix).outcome);
}

QString Problem::subject() const
{
    return finding.detail.entry.isEmpty() ? QFileInfo(finding.detail.file).fileName() : finding.detail.entry;
}

Finding Problem::outcome() const
{
    if (!isFixed)
        return finding;
    Error detail = finding.detail;
    detail.cause = Tr::tr("%1: %2").arg(fixOutcome(fix), detail.cause);
    return Finding::advice(detail);
}

bool Decisions::fixes(Rule rule, const QString &subject) const
{
    const auto decision = m_byRule.constFind(rule);
    if (decision == m_byRule.constEnd())
        return about(rule).usual == Usual::Applied;
    return decision->fixes != decision->exceptions.contains(subject);
}

void Decisions::decide(Rule rule, const QString &subject, bool fix)
{
    if (!m_byRule.contains(rule))
        decide(rule, {fixes(rule)});
    Decision &decision = m_byRule[rule];
    if (fix == decision.fixes)
        decision.exceptions.remove(subject);
    else
        decision.exceptions.insert(subject);
}

bool ProblemLog::raise(Rule rule, Finding finding, Fix fix)
{
    Problem &problem = m_problems.emplace_back(Problem{rule, std::move(finding), fix});
    problem.isFixed = fix != Fix::None && m_decisions.fixes(rule, problem.subject());
    return problem.isFixed;
}

void ProblemLog::noteLeftOut(Rule rule, Error reason)
{
    add({rule, Finding::advice(std::move(reason)), Fix::LeaveOut, true, false});
}

Problems ProblemLog::take()
{
    std::ranges::stable_sort(m_problems, {}, &Problem::rule);
    return std::move(m_problems);
}

} // namespace coffer::packing
