#include "core/jobs/gameview/layerreader.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/formats/patchfile/patchfile.h"
#include "core/games/loadorder/orderbuilder.h"
#include "core/jobs/scan.h"

namespace coffer {

LayerReader::LayerReader(const LoadOrder &order, std::vector<Result<ArchivePtr>> archives)
    : m_order(order)
    , m_archives(std::move(archives))
{
    if (const Result<const Game *> game = findGame(order.rules->gameId))
        m_game = *game;
    for (const Layer &layer : order.layers)
        m_layerPaths << layer.path;
}

Result<LayerFiles> LayerReader::read(LayerIndex layer, JobContext &context) const
{
    const Layer &own = m_order.layers[layer];
    LayerFiles files;
    const Result<void> read =
        own.isLoose() ? readLooseFiles(layer, files, context) : readArchive(layer, files, context);
    COFFER_TRY(context.checkCancelled());
    // What is wrong within an archive that the game does not load changes nothing for the game.
    if (!own.isLoaded())
        files.findings.clear();
    if (!read)
        files.findings.push_back(own.isLoaded() ? Finding::fault(read.error()) : Finding::advice(read.error()));
    return files;
}

Result<void> LayerReader::readLooseFiles(LayerIndex layer, LayerFiles &files, JobContext &context) const
{
    COFFER_LET(scan, scanFolders({m_order.layers[layer].path}, context));
    QSet<QString> unreadable;
    for (const Error &error : detailsOf(scan.findings, Finding::Severity::Fault)) {
        unreadable << error.file;
        files.findings.push_back(Finding::fault({error.code, error.cause, error.file}));
    }

    LayerContent &content = files.content;
    for (DraftEntry &entry : scan.draft) {
        const QString onDisk = entry.source.filePath();
        if (unreadable.contains(onDisk) || m_layerPaths.contains(onDisk))
            continue;
        const FileCopy copy{entry.source.size(), layer, quint32(content.looseFiles.size())};
        files.files.push_back({entry.path, entrypath::key(entry.path), copy});
        content.looseFiles.push_back(std::move(entry));
        if (m_order.rules->loose == LoadRules::Loose::IfNewer)
            content.looseDates.push_back(modificationTime(onDisk));
    }
    return {};
}

Result<void> LayerReader::readArchive(LayerIndex layer, LayerFiles &files, JobContext &context) const
{
    const QString &path = m_order.layers[layer].path;
    COFFER_LET(archive, m_archives[layer]);
    files.content.archive = archive;
    files.findings = archive->findings();
    if (!m_order.rules->readsFormatOf(*archive)) {
        const QString cause = Tr::tr("its format, %1, is not one that %2 reads");
        files.findings.push_back(Finding::advice(
            {ErrorCode::Unsupported, cause.arg(archive->formatName(), m_order.rules->gameName()), path}));
    }
    // OpenMW goes by the names alone.
    if (m_order.rules->scheme != LoadRules::Scheme::OpenMw) {
        for (const Finding &finding : archive->checkLookup())
            files.findings.push_back(Finding::advice(finding.detail.inFile(path)));
    }

    int unnamedCount = 0;
    files.files.reserve(archive->entries().size());
    for (EntryIndex index = 0; index < archive->entries().size(); ++index) {
        COFFER_TRY(context.checkCancelled());
        const Entry &entry = archive->entry(index);
        if (!entry.isSpecial)
            addEntry({entry.size, layer, index}, files, context);
        unnamedCount += !entry.isSpecial && !entry.hasName ? 1 : 0;
    }
    if (unnamedCount > 0) {
        const QString cause =
            Tr::tr("%Ln file(s) with no known name cannot be matched with other copies", nullptr, unnamedCount);
        files.findings.push_back(Finding::advice({ErrorCode::InvalidName, cause, path}));
    }
    return {};
}

void LayerReader::addEntry(FileCopy copy, LayerFiles &files, JobContext &context) const
{
    const ArchivePtr &archive = files.content.archive;
    const Layer &layer = m_order.layers[copy.layer];
    const Entry &entry = archive->entry(copy.item);
    const EntryRole role = entryRole(*archive, copy.item);
    copy.kind = role.kind;
    copy.isLocalised = !role.locale.isEmpty();
    if (copy.isLocalised && !files.locales.contains(role.locale))
        files.locales << role.locale;

    // What must stay loose is a rule for mods. A game is taken to read all that its own archives hold.
    const bool isJudged = m_game && entry.hasName && !layer.comesWithGame;
    if (!role.isReachable) {
        copy.neverUsed = Reason::Unreachable;
    } else if (copy.isLocalised && role.locale.compare(m_order.locale, Qt::CaseInsensitive) != 0) {
        copy.neverUsed = Reason::OtherLocale;
    } else if (const auto why = isJudged ? whyIgnoredWhenPacked(*m_game, role.plainPath) : std::nullopt) {
        copy.neverUsed = Reason::IgnoredWhenPacked;
        files.findings.push_back(Finding::advice({ErrorCode::Unsupported, *why, layer.path, entry.path}));
    }

    if (copy.kind == EntryRole::Kind::Patch) {
        if (const Result<quint64> size = sizeAfterPatch(Source::fromEntry(archive, copy.item), context))
            copy.size = *size;
        else
            files.findings.push_back(Finding::fault(size.error().inFile(layer.path).inEntry(entry.path)));
    }

    // Made-up names and record numbers repeat from one archive to the next, but are not the same file.
    QString path = role.plainPath;
    if (m_order.rules->keepsArchivesApart)
        path = layer.name + u'/' + path;
    else if (!entry.hasName)
        path = u"%1/%2/%3"_s.arg(entrypath::unnamedFolder, layer.name, entrypath::fileName(entry.path));
    files.files.push_back({path, entrypath::key(path), copy});
}

} // namespace coffer
