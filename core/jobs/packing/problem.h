#pragma once

#include "core/archive/finding.h"

#include <QMap>
#include <QSet>

/// From a mod's files to the archives that its game will load.
namespace coffer::packing {

/// What is checked before packing, in the order in which it is shown.
enum class Rule {
    Format,
    ReplacesSource,
    TooLarge,
    FileTooLarge,
    Unreadable,
    CaseClash,
    HashCollision,
    BadName,
    CodePage,
    DamagedTexture,
    DataRoot,
    ArchiveName,
    MissingPlugin,
    DestinationInSource,
    StalePart,
    RootFile,
    UnknownFolder,
    WorkFile,
    BetterLoose,
    MustBePacked,
    Loose,
    Companion,
    Document,
    Litter,
    Uncompressed,
    Excluded,
    Overridden,
    NotPacked,
};

enum class Fix {
    None,
    LeaveOut,
    KeepLoose, ///< Leaves the file out, to be shipped beside the archive.
    Store,
    Split,
    MoveRoot,
    ChangeCodePage,
    Rename,
    WritePlugin,
    MoveDestination,
};

/// The stable names that recipes, the command line and JSON use.
QString ruleId(Rule rule);
QString fixId(Fix fix);
/// Only of the rules that have a fix.
QStringList fixableRuleIds();
Result<Rule> fixableRule(const QString &id);

/// A few words to head a list.
QString ruleTitle(Rule rule);
/// "Keep Loose" for a button, and "kept loose" for what was done.
QString fixCaption(Fix fix);
QString fixOutcome(Fix fix);

struct Problem {
    Rule rule;
    Finding finding; ///< As it stands without the fix.
    Fix fix = Fix::None;
    bool isFixed = false;
    bool canBeUndone = true; ///< If not, the fix merely follows from what the user asked for.

    bool blocks() const { return finding.isFault() && !isFixed; }
    /// What a decision about this one problem goes by: its path in the archive, or else its file's name.
    QString subject() const;
    /// With what was done about it. A fault that is fixed is advice.
    Finding outcome() const;
};

using Problems = std::vector<Problem>;

/// Whether to apply a rule's fix, where the user has said so.
struct Decision {
    bool fixes = false;
    QSet<QString> exceptions{}; ///< The subjects for which the opposite holds.

    bool operator==(const Decision &) const = default;
};

class Decisions
{
public:
    /// Without a decision, only what cannot be meant otherwise is fixed.
    bool fixes(Rule rule, const QString &subject = {}) const;

    void decide(Rule rule, const Decision &decision) { m_byRule[rule] = decision; }
    void decide(Rule rule, const QString &subject, bool fix);
    const QMap<Rule, Decision> &byRule() const { return m_byRule; }

    bool operator==(const Decisions &) const = default;

private:
    QMap<Rule, Decision> m_byRule;
};

/// Collects a plan's problems, and knows which the user wants fixed.
class ProblemLog
{
public:
    explicit ProblemLog(const Decisions &decisions)
        : m_decisions(decisions)
    {
    }

    /// Returns whether the caller is to apply the fix.
    bool raise(Rule rule, Finding finding, Fix fix = Fix::None);
    /// Tells of a file that is left out with no choice about it.
    void noteLeftOut(Rule rule, Error reason);
    void add(Problem problem) { m_problems.push_back(std::move(problem)); }
    const Decisions &decisions() const { return m_decisions; }
    bool isBlocked() const { return std::ranges::any_of(m_problems, &Problem::blocks); }

    /// In the order of the rules.
    Problems take();

private:
    const Decisions &m_decisions;
    Problems m_problems;
};

} // namespace coffer::packing
