#include "core/base/tr.h"
#include "core/jobs/packing/modbuild.h"

#include <Coffer/archivebuilder.h>

using namespace coffer;

namespace Coffer {

struct COFFER_NO_EXPORT ArchiveBuilder::Private {
    QString gameId;
    QList<packing::SourceChoice> sources;
    IfExists ifExists = IfExists::Refuse;
    QStringList archives;
    QStringList warnings;
    QStringList faults;

    Result<void> build(const QString &fileName);
};

Result<void> ArchiveBuilder::Private::build(const QString &fileName)
{
    COFFER_LET(game, findGame(gameId));
    if (sources.isEmpty())
        return Error{ErrorCode::InvalidOption, Tr::tr("there is nothing to pack"), fileName};
    const packing::Recipe recipe{.game = game, .archive = fileName, .sources = sources};
    COFFER_TRY(checkRecipe(recipe));

    JobContext context;
    COFFER_LET(gathered, gather(sources, recipe.options.codePage, context));
    COFFER_LET(plan, planMod(recipe, gathered, context));
    for (const Finding &finding : plan.findings())
        (finding.isFault() ? faults : warnings) << finding.detail.message();
    if (!faults.isEmpty())
        return {};

    COFFER_TRY(buildMod(plan, {.ifExists = ifExists}, context));
    for (const packing::Part &part : plan.parts)
        archives << part.path;
    return {};
}

QStringList ArchiveBuilder::games()
{
    QStringList ids;
    std::ranges::transform(coffer::games(), std::back_inserter(ids), &Game::id);
    return ids;
}

ArchiveBuilder::ArchiveBuilder(const QString &game)
    : m_private(std::make_unique<Private>())
{
    m_private->gameId = game;
}

ArchiveBuilder::~ArchiveBuilder() = default;

void ArchiveBuilder::addSource(const QString &path, const QString &folderInArchive)
{
    m_private->sources.push_back({path, folderInArchive});
}

void ArchiveBuilder::setOverwrite(bool overwrite)
{
    m_private->ifExists = overwrite ? IfExists::Replace : IfExists::Refuse;
}

bool ArchiveBuilder::build(const QString &fileName)
{
    m_private->archives.clear();
    m_private->warnings.clear();
    m_private->faults.clear();
    if (const Result<void> built = m_private->build(fileName); !built)
        m_private->faults << built.error().message();
    return m_private->faults.isEmpty();
}

QStringList ArchiveBuilder::archives() const
{
    return m_private->archives;
}

QStringList ArchiveBuilder::warnings() const
{
    return m_private->warnings;
}

QString ArchiveBuilder::errorString() const
{
    return m_private->faults.join(u'\n');
}

} // namespace Coffer
