#include "core/jobs/packing/filechecks.h"

#include "core/archive/draftchecks.h"
#include "core/archive/entrypath.h"
#include "core/archive/pathfilter.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/image/dds.h"
#include "core/games/packplan.h"
#include "core/jobs/packing/archivenames.h"
#include "core/jobs/packing/sizeestimate.h"
#include "core/jobs/packing/splitting.h"

#include <QDir>

namespace coffer::packing {

namespace {

/// A rule that a file breaks.
struct Breach {
    Rule rule;
    Fix fix;
    Error reason;
    Finding::Severity severity = Finding::Severity::Advice;
};

std::vector<PathFilter> globsOf(const QStringList &patterns)
{
    std::vector<PathFilter> globs;
    std::ranges::transform(patterns, std::back_inserter(globs), PathFilter::glob);
    return globs;
}

std::optional<Breach> checkPlace(const QString &path, const Game &game)
{
    const ContentRules &rules = game.content;
    const auto breach = [](Rule rule, Fix fix, const QString &cause) {
        return Breach{rule, fix, {ErrorCode::Unsupported, cause}};
    };
    if (rules.litter.contains(path))
        return breach(Rule::Litter, Fix::LeaveOut, Tr::tr("this is litter from the system or a tool, not game data"));
    if (const std::optional<QString> reason = whyIgnoredWhenPacked(game, path))
        return breach(rules.loose.contains(path) ? Rule::Loose : Rule::Companion, Fix::KeepLoose, *reason);
    if (rules.documents.contains(path))
        return breach(Rule::Document, Fix::KeepLoose, Tr::tr("players cannot read a document that is in an archive"));
    if (rules.workFiles.contains(path))
        return breach(Rule::WorkFile, Fix::LeaveOut,
                      Tr::tr("this looks like a work file, which the game does not read"));
    if (rules.betterLoose.contains(path))
        return breach(Rule::BetterLoose, Fix::KeepLoose,
                      Tr::tr("%1 or its script extender may not find such files in an archive").arg(game.name));
    if (rules.folders.isEmpty())
        return std::nullopt;

    const qsizetype slash = path.indexOf(u'/');
    if (slash < 0)
        return breach(Rule::RootFile, Fix::KeepLoose, Tr::tr("the game may not find a file that is in no folder"));
    if (!rules.folders.contains(QStringView(path).first(slash), Qt::CaseInsensitive))
        return breach(Rule::UnknownFolder, Fix::KeepLoose,
                      Tr::tr("%1 has no folder \"%2\" of its own").arg(game.name, path.first(slash)));
    return std::nullopt;
}

std::optional<Breach> checkTexture(const Source &source, const Game &game, JobContext &context)
{
    const auto isUnusual = [](const Error &error) {
        return error.code == ErrorCode::Unsupported || error.code == ErrorCode::LimitExceeded;
    };
    // An archive of textures takes them apart, so it must understand each.
    if (game.textureCompression) {
        const Result<void> fits = checkForTextureArchive(source, context);
        if (fits)
            return std::nullopt;
        return Breach{Rule::DamagedTexture,
                      isUnusual(fits.error()) ? Fix::KeepLoose : Fix::LeaveOut,
                      {fits.error().code, fits.error().cause},
                      Finding::Severity::Fault};
    }

    const auto damage = [](ErrorCode code, const QString &cause) {
        return Breach{Rule::DamagedTexture, Fix::LeaveOut, {code, cause}};
    };
    const Result<ImageFilePtr> texture = dds::open(source, context);
    if (texture && (*texture)->info().isCutOff)
        return damage(ErrorCode::Truncated, Tr::tr("the texture is cut off, so some of its mips or faces are missing"));
    // A format or a size that our previews lack is no damage.
    if (texture || isUnusual(texture.error()))
        return std::nullopt;
    return damage(texture.error().code, texture.error().cause);
}

/// The first that holds every name. UTF-8 would, but the games that need a code page do not read it.
std::optional<CodePage> fittingCodePage(const Draft &draft)
{
    for (const CodePage page : CodePage::all()) {
        const auto fits = [&](const DraftEntry &entry) {
            return bool(page.encode(entry.path.normalized(QString::NormalizationForm_C)));
        };
        if (!page.isAutomatic() && page != CodePage::utf8() && std::ranges::all_of(draft, fits))
            return page;
    }
    return std::nullopt;
}

class FileChecker
{
public:
    FileChecker(Merged merged, const Recipe &recipe, ProblemLog &log, JobContext &context)
        : m_selection{std::move(merged.draft), {}, recipe.options}
        , m_unreadable(std::move(merged.unreadable))
        , m_recipe(recipe)
        , m_game(*recipe.game)
        , m_log(log)
        , m_context(context)
    {
    }

    Result<Selection> run()
    {
        dropOwnOutput();
        dropRecipe();
        dropExcluded();
        if (heedsAdvice())
            checkPlaces();
        dropUnreadable();
        chooseCompression();
        if (heedsAdvice() ? !m_game.content.folders.isEmpty() : needsTextureArchive(m_selection.packed, m_game))
            COFFER_TRY(checkTextures());
        COFFER_TRY(checkFileSizes());
        COFFER_TRY(checkNames());
        return std::move(m_selection);
    }

private:
    bool heedsAdvice() const { return !m_recipe.options.ignoreAdvice; }

    /// Raises what `check` finds, and takes out the files whose fix is wanted.
    void sift(const std::function<std::optional<Breach>(const DraftEntry &)> &check)
    {
        std::erase_if(m_selection.packed, [&](const DraftEntry &entry) {
            const std::optional<Breach> breach = check(entry);
            if (!breach
                || !m_log.raise(breach->rule, {breach->severity, breach->reason.inEntry(entry.path)}, breach->fix))
                return false;
            if (breach->fix == Fix::KeepLoose)
                m_selection.loose.push_back(entry);
            return true;
        });
    }

    /// What an earlier build has left in the source must not change the next one.
    void dropOwnOutput()
    {
        const ArchiveNames names(m_recipe.archive, m_game);
        const QFileInfo archive(m_recipe.archive);
        const QString folder = archive.absoluteDir().canonicalPath();
        const std::optional<quint64> size = archive.exists() ? std::optional<quint64>(archive.size()) : std::nullopt;
        std::erase_if(m_selection.packed, [&](const DraftEntry &entry) {
            const bool isNamedSo = names.covers(entrypath::fileName(entry.path));
            if ((!isNamedSo && entry.source.size() != size) || entry.source.entryOrigin())
                return false;
            const QFileInfo file(entry.source.filePath());
            if (isNamedSo ? file.canonicalPath() != folder : file != archive)
                return false;
            const QString cause = Tr::tr("this is the archive that is being written, or a part of it");
            m_log.noteLeftOut(Rule::NotPacked, {ErrorCode::InvalidName, cause, file.filePath()});
            return true;
        });
    }

    void dropRecipe()
    {
        if (m_recipe.file.isEmpty())
            return;
        const QFileInfo recipe(m_recipe.file);
        const QString name = recipe.fileName();
        std::erase_if(m_selection.packed, [&](const DraftEntry &entry) {
            if (!entry.path.endsWith(name) || QFileInfo(entry.source.filePath()) != recipe)
                return false;
            m_log.noteLeftOut(Rule::NotPacked, {ErrorCode::InvalidName, Tr::tr("this is the recipe"), m_recipe.file});
            return true;
        });
    }

    void dropExcluded()
    {
        const std::vector<PathFilter> include = globsOf(m_recipe.include);
        const std::vector<PathFilter> exclude = globsOf(m_recipe.exclude);
        std::erase_if(m_selection.packed, [&](const DraftEntry &entry) {
            const auto matches = [&](const PathFilter &glob) { return glob.matches(entry.path); };
            QString cause;
            if (const auto glob = std::ranges::find_if(exclude, matches); glob != exclude.end())
                cause = Tr::tr("it matches the excluded \"%1\"").arg(m_recipe.exclude[glob - exclude.begin()]);
            else if (!include.empty() && std::ranges::none_of(include, matches))
                cause = Tr::tr("it matches none of the patterns to include");
            else if (!m_recipe.leaveOut.isEmpty() && m_recipe.leaveOut.contains(entry.path))
                cause = Tr::tr("it is unchecked");
            else
                return false;
            m_log.noteLeftOut(Rule::Excluded, {ErrorCode::Unsupported, cause, {}, entry.path});
            if (heedsAdvice() && m_game.content.packed.contains(entry.path)) {
                cause = Tr::tr("%1 reads such files only from archives, so it will not work loose").arg(m_game.name);
                m_log.raise(Rule::MustBePacked, Finding::advice({ErrorCode::Unsupported, cause, {}, entry.path}));
            }
            return true;
        });
    }

    void checkPlaces()
    {
        sift([&](const DraftEntry &entry) {
            std::optional<Breach> breach = checkPlace(entry.path, m_game);
            // What cannot be read cannot be shipped loose either.
            if (breach && breach->fix == Fix::KeepLoose && m_unreadable.contains(entry.path))
                breach.reset();
            return breach;
        });
    }

    void dropUnreadable()
    {
        if (m_unreadable.isEmpty())
            return;
        sift([&](const DraftEntry &entry) -> std::optional<Breach> {
            const auto reason = m_unreadable.constFind(entry.path);
            if (reason == m_unreadable.constEnd())
                return std::nullopt;
            return Breach{Rule::Unreadable, Fix::LeaveOut, *reason, Finding::Severity::Fault};
        });
    }

    void chooseCompression()
    {
        const Compression chosen = chosenCompression(m_game, m_recipe.options);
        const PathSet exempt(chosen != Compression::None && heedsAdvice() ? m_game.neverCompressed : QStringList());
        const Error reason{ErrorCode::Unsupported,
                           Tr::tr("%1 may crash or skip such files if they are compressed").arg(m_game.name)};
        for (DraftEntry &entry : m_selection.packed) {
            const bool isStored = exempt.contains(entry.path)
                && m_log.raise(Rule::Uncompressed, Finding::advice(reason.inEntry(entry.path)), Fix::Store);
            entry.compression = isStored ? Compression::None : chosen;
        }
    }

    Result<void> checkTextures()
    {
        const Draft &draft = m_selection.packed;
        QHash<QString, Breach> breaches;
        std::mutex mutex;
        COFFER_TRY(parallelFor(draft.size(), m_context, [&](size_t index) -> Result<void> {
            const DraftEntry &entry = draft[index];
            if (!isTexturePath(entry.path) || m_unreadable.contains(entry.path))
                return {};
            if (const std::optional<Breach> breach = checkTexture(entry.source, m_game, m_context)) {
                const std::scoped_lock lock(mutex);
                breaches.insert(entry.path, *breach);
            }
            return {};
        }));
        COFFER_TRY(m_context.checkCancelled());
        if (!breaches.isEmpty()) {
            sift([&](const DraftEntry &entry) {
                return breaches.contains(entry.path) ? std::optional(*breaches.constFind(entry.path)) : std::nullopt;
            });
        }
        return {};
    }

    Result<void> checkFileSizes()
    {
        const std::optional<quint64> limit = sizeLimitOf(m_recipe);
        if (!limit)
            return {};
        sift([&](const DraftEntry &entry) -> std::optional<Breach> {
            if (largestPackedSize(entry) + largestArchiveHeader <= *limit)
                return std::nullopt;
            const Result<SizeEstimate> size = estimateArchiveSize({&entry, 1}, m_recipe.options.level, m_context);
            if (!size || size->lowest <= *limit)
                return std::nullopt;
            m_oversized.insert(entry.path);
            const QString cause =
                Tr::tr("this file alone is past the limit of %1 for an archive").arg(sizeText(*limit));
            return Breach{
                Rule::FileTooLarge, Fix::KeepLoose, {ErrorCode::LimitExceeded, cause}, Finding::Severity::Fault};
        });
        return m_context.checkCancelled();
    }

    /// What the format finds wrong with single files. The whole is judged once it is split.
    Result<Findings> askWriter() const
    {
        COFFER_LET(writer, m_game.makeWriter(m_selection.options, std::nullopt));
        Findings findings = writer->check(m_selection.packed);
        std::erase_if(findings, [&](const Finding &finding) {
            const QString &path = finding.detail.entry;
            const bool isToldAlready = finding.isFault()
                ? m_oversized.contains(path)
                : heedsAdvice() && !m_game.content.folders.isEmpty() && !path.contains(u'/');
            return path.isEmpty() || isToldAlready;
        });
        return findings;
    }

    bool isOutsideCodePage(const Finding &finding) const
    {
        const CodePage page = m_selection.options.codePage;
        const auto encoded = page.encode(finding.detail.entry.normalized(QString::NormalizationForm_C));
        return finding.isFault() && !encoded && encoded.error().cause == finding.detail.cause;
    }

    /// Offers another code page if there is one that holds every name. Returns whether it was taken.
    bool tryOtherCodePage(Findings &findings)
    {
        const auto isOutside = [&](const Finding &finding) { return isOutsideCodePage(finding); };
        const auto page = std::ranges::any_of(findings, isOutside) ? fittingCodePage(m_selection.packed) : std::nullopt;
        if (!page)
            return false;
        const bool isTaken = m_log.decisions().fixes(Rule::CodePage);
        std::erase_if(findings, [&](Finding finding) {
            if (!isOutside(finding))
                return false;
            finding.detail.cause = Tr::tr("the code page cannot hold this name; %1 can, but then only players whose "
                                          "Windows uses it will get the file")
                                       .arg(page->displayName());
            m_log.add({Rule::CodePage, finding, Fix::ChangeCodePage, isTaken});
            return true;
        });
        if (isTaken)
            m_selection.options.codePage = *page;
        return isTaken;
    }

    Breach classify(const Finding &fault, const DraftEntry &entry, const QSet<QString> &repeated) const
    {
        const auto breach = [&](Rule rule, Fix fix) { return Breach{rule, fix, fault.detail, fault.severity}; };
        // Where a game has no folders, it has no loose files either.
        const Fix aside = m_game.content.folders.isEmpty() ? Fix::LeaveOut : Fix::KeepLoose;
        if (fault.detail.code == ErrorCode::NameCollision)
            return repeated.contains(entry.path) ? breach(Rule::CaseClash, Fix::LeaveOut)
                                                 : breach(Rule::HashCollision, aside);
        if (fault.detail.code == ErrorCode::LimitExceeded && entry.source.size() >= 1_GiB)
            return breach(Rule::FileTooLarge, aside);
        return breach(isOutsideCodePage(fault) ? Rule::CodePage : Rule::BadName, aside);
    }

    Result<void> checkNames()
    {
        COFFER_LET(findings, askWriter());
        if (tryOtherCodePage(findings))
            return checkNames();

        QHash<QString, const Finding *> faults;
        for (const Finding &finding : findings) {
            if (!finding.isFault())
                m_log.raise(Rule::Format, finding);
            else if (!faults.contains(finding.detail.entry))
                faults.insert(finding.detail.entry, &finding);
        }
        if (faults.isEmpty())
            return {};

        QSet<QString> repeated;
        for (const Finding &finding : findRepeatedPaths(m_selection.packed))
            repeated.insert(finding.detail.entry);
        sift([&](const DraftEntry &entry) {
            const Finding *fault = faults.take(entry.path);
            return fault ? std::optional(classify(*fault, entry, repeated)) : std::nullopt;
        });
        for (const Finding *other : std::as_const(faults))
            m_log.raise(Rule::Format, *other);
        return {};
    }

    Selection m_selection;
    const QHash<QString, Error> m_unreadable;
    QSet<QString> m_oversized;
    const Recipe &m_recipe;
    const Game &m_game;
    ProblemLog &m_log;
    JobContext &m_context;
};

} // namespace

Result<Selection> selectFiles(Merged merged, const Recipe &recipe, ProblemLog &log, JobContext &context)
{
    return FileChecker(std::move(merged), recipe, log, context).run();
}

} // namespace coffer::packing
