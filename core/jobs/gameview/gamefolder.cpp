#include "core/jobs/gameview/gamefolder.h"

#include "core/base/limits.h"
#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/games/installs/gamesettings.h"
#include "core/games/installs/gamesigns.h"
#include "core/jobs/gameview/layerreader.h"
#include "core/jobs/gameview/openlayers.h"

#include <QRegularExpression>

namespace coffer {

namespace {

Result<QString> dataFolderOf(const GameViewRequest &request, const LoadRules &rules)
{
    const QFileInfo named(request.dataFolder);
    if (!named.isDir())
        return Error{ErrorCode::NotFound,
                     named.exists() ? Tr::tr("this is not a folder") : Tr::tr("there is no such folder"),
                     request.dataFolder};
    if (!named.isReadable())
        return Error{ErrorCode::Io, Tr::tr("you have no permission to read this folder"), request.dataFolder};
    const QString folder = QDir::cleanPath(named.absoluteFilePath());
    const GameSigns *signs = signsOf(rules.gameId);
    const QString below = signs && !signs->fit(folder) ? signs->dataFolderIn(folder) : QString();
    return below.isEmpty() ? folder : below;
}

Result<SettingsFiles> settingsOf(const GameViewRequest &request, const LoadRules &rules, const QString &dataFolder)
{
    const auto refusal = [&](const QString &cause) {
        return Error{ErrorCode::InvalidOption, cause.arg(rules.gameName())};
    };
    if (!request.inis.isEmpty() && rules.iniNames.isEmpty())
        return refusal(Tr::tr("%1 does not list its archives in an ini file"));
    if (!request.pluginList.isEmpty() && rules.scheme != LoadRules::Scheme::Plugins)
        return refusal(Tr::tr("%1 loads no archives through plugins"));
    if (!request.locale.isEmpty() && !rules.hasLocales)
        return refusal(Tr::tr("the archives of %1 have no locales"));

    SettingsFiles settings = findSettingsFiles(rules, dataFolder, request.home);
    if (!request.inis.isEmpty())
        settings.inis = request.inis;
    if (!request.pluginList.isEmpty())
        settings.pluginList = request.pluginList;
    return settings;
}

/// "de-DE" for "dede" or "de_DE".
Result<QString> standardLocale(const QString &typed)
{
    static const QRegularExpression form(uR"(^(?:([a-z]{2})[-_]?([a-z]{2})|0x[0-9a-f]{4})?$)"_s,
                                         QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = form.match(typed);
    if (!match.hasMatch())
        return Error{ErrorCode::InvalidOption, Tr::tr("\"%1\" is not a locale such as de-DE").arg(typed)};
    return match.hasCaptured(1) ? QString(match.captured(1).toLower() + u'-' + match.captured(2).toUpper()) : typed;
}

/// Brings the copies of each path together.
class CopyIndex
{
public:
    explicit CopyIndex(GameFolder &folder)
        : m_folder(folder)
    {
    }

    Result<void> add(LayerFiles &layer)
    {
        for (LayerFiles::File &file : layer.files) {
            const auto [known, isNew] = m_files.try_emplace(std::move(file.key), FileIndex(m_folder.paths.size()));
            if (isNew)
                m_folder.paths.push_back(file.path);
            m_copies.emplace_back(known->second, file.copy);
        }
        m_folder.contents.push_back(std::move(layer.content));
        m_folder.locales += layer.locales;
        append(m_folder.findings, layer.findings);
        if (m_folder.paths.size() <= limits::entryCount)
            return {};
        return Error{ErrorCode::LimitExceeded,
                     Tr::tr("it holds more than the limit of %L1 files").arg(limits::entryCount),
                     m_folder.order.dataFolder};
    }

    void finish()
    {
        std::vector<quint32> &firsts = m_folder.firstCopies;
        firsts.assign(m_folder.paths.size() + 1, 0);
        for (const auto &[file, copy] : m_copies)
            ++firsts[file + 1];
        std::partial_sum(firsts.begin(), firsts.end(), firsts.begin());

        std::vector<quint32> next = firsts;
        m_folder.copies.resize(m_copies.size());
        for (const auto &[file, copy] : m_copies)
            m_folder.copies[next[file]++] = copy;
        m_folder.locales.sort();
        m_folder.locales.removeDuplicates();
    }

private:
    GameFolder &m_folder;
    std::unordered_map<QString, FileIndex> m_files;
    std::vector<std::pair<FileIndex, FileCopy>> m_copies;
};

} // namespace

std::span<const FileCopy> GameFolder::copiesOf(FileIndex file) const
{
    return std::span(copies).subspan(firstCopies[file], firstCopies[file + 1] - firstCopies[file]);
}

Source GameFolder::sourceOf(const FileCopy &copy) const
{
    const LayerContent &content = contents[copy.layer];
    return content.archive ? Source::fromEntry(content.archive, copy.item) : content.looseFiles[copy.item].source;
}

Result<LoadOrder> findLoadOrder(const GameViewRequest &request)
{
    COFFER_LET(rules, findLoadRules(request.gameId));
    COFFER_LET(locale, standardLocale(request.locale));
    COFFER_LET(dataFolder, dataFolderOf(request, *rules));
    COFFER_LET(settings, settingsOf(request, *rules, dataFolder));
    return readLoadOrder({*rules, dataFolder, settings, request.home, locale, request.openOptions.codePage});
}

Result<GameFolderPtr> readGameFolder(const GameViewRequest &request, JobContext &context)
{
    COFFER_LET(order, findLoadOrder(request));
    const auto folder = std::make_shared<GameFolder>();
    folder->findings = order.findings;
    folder->locales = order.locales;
    folder->order = std::move(order);

    COFFER_LET(archives, openLayers(folder->order, request.openOptions, context));
    const LayerReader reader(folder->order, std::move(archives));
    CopyIndex index(*folder);
    context.startProgress(folder->order.layers.size());
    COFFER_TRY(parallelInOrder(
        folder->order.layers.size(), context, [](size_t) { return 1_MiB; },
        [&](size_t layer) { return reader.read(LayerIndex(layer), context); },
        [&](size_t, LayerFiles &files) {
            context.advance(1);
            return index.add(files);
        }));
    index.finish();
    return GameFolderPtr(folder);
}

} // namespace coffer
