#include "core/jobs/packing/placing.h"

#include "core/base/tr.h"
#include "core/games/plugin.h"
#include "core/jobs/packing/archivenames.h"

#include <QDir>

namespace coffer::packing {

namespace {

QString fileNameOf(const QString &path)
{
    return QFileInfo(path).fileName();
}

/// The outermost source that `folder` lies in.
std::optional<QFileInfo> sourceAround(const QDir &folder, const Recipe &recipe)
{
    const QString place = folder.canonicalPath() + u'/';
    std::optional<QFileInfo> outermost;
    for (const SourceChoice &choice : recipe.sources) {
        const QString source = QFileInfo(choice.path).canonicalFilePath();
        if (!source.isEmpty() && place.startsWith(source + u'/')
            && (!outermost || source.size() < outermost->filePath().size()))
            outermost = QFileInfo(source);
    }
    return outermost;
}

QString settleDestination(const Recipe &recipe, ProblemLog &log)
{
    const QFileInfo archive(recipe.archive);
    const std::optional<QFileInfo> source = sourceAround(archive.absoluteDir(), recipe);
    if (!source)
        return recipe.archive;
    const QString cause = Tr::tr("it would lie inside the source \"%1\", where other tools would pack it again");
    const Finding advice = Finding::advice({ErrorCode::InvalidName, cause.arg(source->fileName()), recipe.archive});
    const bool moves = log.raise(Rule::DestinationInSource, advice, Fix::MoveDestination);
    return moves ? source->dir().filePath(archive.fileName()) : recipe.archive;
}

class Placer
{
public:
    Placer(std::vector<Part> &parts, QStringList ownPlugins, const Recipe &recipe, ProblemLog &log)
        : m_parts(parts)
        , m_ownPlugins(std::move(ownPlugins))
        , m_recipe(recipe)
        , m_game(*recipe.game)
        , m_log(log)
        , m_destination(settleDestination(recipe, log))
        , m_names(m_destination, m_game)
        , m_folder(QFileInfo(m_destination).absoluteDir())
    {
    }

    std::vector<LoadingPlugin> run()
    {
        if (m_parts.size() == 1)
            m_parts.front().path = m_destination;
        else
            giveGameNames();

        if (m_game.loading.method == LoadingRules::Method::Plugin) {
            m_pluginsBeside = m_folder.entryList({u"*.es?"_s}, QDir::Files, QDir::Name);
            if (m_recipe.options.ignoreAdvice || checkPluginName())
                std::ranges::for_each(m_parts, [&](const Part &part) { findPluginFor(part); });
        } else if (m_game.loading.method == LoadingRules::Method::FixedName && !m_recipe.options.ignoreAdvice) {
            checkFixedName();
        }
        checkSourcesSurvive();
        findStaleParts();
        return std::move(m_plugins);
    }

private:
    void giveGameNames()
    {
        for (Part &part : m_parts)
            part.path = m_names.pathOf(part.number, part.holdsTextures);
    }

    bool advise(Rule rule, const QString &cause, const QString &path, Fix fix = Fix::None)
    {
        return m_log.raise(rule, Finding::advice({ErrorCode::InvalidName, cause, path}), fix);
    }

    QString loaderAmong(const QStringList &plugins, const Part &part) const
    {
        const QString archive = fileNameOf(part.path);
        const auto found = std::ranges::find_if(
            plugins, [&](const QString &plugin) { return pluginLoadsArchive(m_game.loading, plugin, archive); });
        return found == plugins.end() ? QString() : *found;
    }

    QString emptyPluginFor(const Part &part) const
    {
        return m_names.stemOf(part.number) + u'.' + m_game.emptyPlugin->extension;
    }

    /// Returns whether a plugin can load the archives as they are now named.
    bool checkPluginName()
    {
        const Part &first = m_parts.front();
        const QString name = fileNameOf(first.path);
        if (std::ranges::any_of(name, [](QChar character) { return character.unicode() > 127; }))
            advise(Rule::ArchiveName, Tr::tr("the game may not load an archive whose name is not plain ASCII"),
                   first.path);

        m_ownPlugins.removeIf([&](const QString &plugin) {
            return !m_game.loading.pluginExtensions.contains(QFileInfo(plugin).suffix(), Qt::CaseInsensitive);
        });
        const bool hasLoader = !loaderAmong(m_ownPlugins + m_pluginsBeside, first).isEmpty();
        const bool missesOwnPlugin = !hasLoader && !m_ownPlugins.isEmpty();
        const bool isOfWrongKind = m_game.textureCompression
            && first.holdsTextures != name.contains(m_game.loading.textureSuffix, Qt::CaseInsensitive);
        const bool isLoadable = (hasLoader || !loaderAmong({emptyPluginFor(first)}, first).isEmpty())
            && name.endsWith(u'.' + m_game.extension, Qt::CaseInsensitive);
        if (isLoadable && !missesOwnPlugin && !isOfWrongKind)
            return true;

        ArchiveNames better = m_names;
        if (missesOwnPlugin)
            better.setStem(QFileInfo(m_ownPlugins.first()).completeBaseName());
        const QString wanted = fileNameOf(better.pathOf(0, first.holdsTextures));
        const QString cause = missesOwnPlugin
            ? Tr::tr("the plugin %1 loads it only if it is named \"%2\"").arg(m_ownPlugins.first(), wanted)
            : Tr::tr("%1 expects it to be named \"%2\"").arg(m_game.name, wanted);
        if (!advise(Rule::ArchiveName, cause, first.path, Fix::Rename))
            return isLoadable;
        m_names = better;
        giveGameNames();
        return true;
    }

    bool isEmptyPlugin(const QString &path) const
    {
        const QByteArray empty = emptyPlugin(*m_game.emptyPlugin);
        QFile file(path);
        return file.size() == empty.size() && file.open(QIODevice::ReadOnly) && file.readAll() == empty;
    }

    void findPluginFor(const Part &part)
    {
        using enum LoadingPlugin::State;
        const auto loads = [&](const LoadingPlugin &plugin) { return !loaderAmong({plugin.name}, part).isEmpty(); };
        if (std::ranges::any_of(m_plugins, loads))
            return;

        if (const QString own = loaderAmong(m_ownPlugins, part); !own.isEmpty()) {
            m_plugins.push_back({own, Own});
        } else if (const QString beside = loaderAmong(m_pluginsBeside, part); !beside.isEmpty()) {
            const QString path = m_names.beside(beside);
            m_plugins.push_back({beside, isEmptyPlugin(path) ? Written : Own, path});
        } else if (const QString name = emptyPluginFor(part); loads({name, Wanted})) {
            if (m_recipe.options.ignoreAdvice && !m_log.decisions().fixes(Rule::MissingPlugin))
                return;
            const QString cause = Tr::tr("%1 loads it only together with a plugin \"%2\", which may be empty");
            const bool writes = advise(Rule::MissingPlugin, cause.arg(m_game.name, name), part.path, Fix::WritePlugin);
            m_plugins.push_back({name, writes ? ToWrite : Wanted, m_names.beside(name)});
        }
    }

    void checkFixedName()
    {
        const QStringList &names = m_game.loading.fixedNames;
        for (const Part &part : m_parts) {
            if (!names.isEmpty() && !names.contains(fileNameOf(part.path), Qt::CaseInsensitive))
                advise(Rule::ArchiveName, Tr::tr("%1 loads only these: %2").arg(m_game.name, names.join(u", ")),
                       part.path);
        }
    }

    void checkSourcesSurvive()
    {
        for (const Part &part : m_parts) {
            const QFileInfo target(part.path);
            const auto isTarget = [&](const SourceChoice &source) { return QFileInfo(source.path) == target; };
            if (target.exists() && std::ranges::any_of(m_recipe.sources, isTarget)) {
                const QString cause = Tr::tr("this is one of the sources; give the new archive another name or folder");
                m_log.raise(Rule::ReplacesSource, Finding::fault({ErrorCode::AlreadyExists, cause, part.path}));
            }
        }
    }

    /// A smaller build leaves the last parts of a larger one behind.
    void findStaleParts()
    {
        QStringList written;
        std::ranges::transform(m_parts, std::back_inserter(written),
                               [](const Part &part) { return fileNameOf(part.path); });
        for (const QString &name : m_folder.entryList(QDir::Files, QDir::Name)) {
            if (!m_names.covers(name) || written.contains(name))
                continue;
            // The other archive of the first part may well have been built on purpose, on its own.
            const bool isFirstPart = ArchiveNames(name, m_game).stem() == m_names.stem();
            if (!isFirstPart || m_parts.size() > 1) {
                const QString cause = Tr::tr("this build does not replace it; delete it if an earlier build left it");
                advise(Rule::StalePart, cause, m_names.beside(name));
            }
        }
    }

    std::vector<Part> &m_parts;
    QStringList m_ownPlugins;
    const Recipe &m_recipe;
    const Game &m_game;
    ProblemLog &m_log;
    const QString m_destination;
    ArchiveNames m_names;
    const QDir m_folder;
    QStringList m_pluginsBeside;
    std::vector<LoadingPlugin> m_plugins;
};

} // namespace

std::vector<LoadingPlugin> placeParts(std::vector<Part> &parts, const QStringList &ownPlugins, const Recipe &recipe,
                                      ProblemLog &log)
{
    return Placer(parts, ownPlugins, recipe, log).run();
}

} // namespace coffer::packing
