#include "core/jobs/packing/guess.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/games/packplan.h"
#include "core/games/plugin.h"
#include "core/jobs/packing/archivenames.h"
#include "core/jobs/packing/dataroot.h"

#include <QDir>

namespace coffer::packing {

namespace {

/// The files at their likely paths in the archive.
Draft placedFiles(const Gathered &gathered, const QStringList &knownFolders)
{
    Draft files;
    for (const GatheredSource &source : gathered) {
        const DataRoot root = findDataRoot(source, knownFolders);
        for (const DraftEntry &entry : source.scan.draft)
            files.push_back({root.apply(entry.path), entry.source});
    }
    return files;
}

/// Those in the sources, or else those beside a source that lies in the data folder. The largest comes first, as a
/// mod's main plugin is larger than its patches.
Draft findPlugins(const Gathered &gathered, const Draft &files, const QStringList &knownFolders)
{
    Draft plugins;
    std::ranges::copy_if(files, std::back_inserter(plugins),
                         [](const DraftEntry &entry) { return isPluginName(entry.path); });
    for (const GatheredSource &source : gathered) {
        if (const QString folder = dataFolderAbove(source, knownFolders); plugins.empty() && !folder.isEmpty()) {
            for (const QFileInfo &file : QDir(folder).entryInfoList(QDir::Files)) {
                if (isPluginName(file.fileName()))
                    plugins.push_back({file.fileName(), Source::fromFile(file.filePath(), file.size())});
            }
        }
    }
    std::ranges::stable_sort(plugins, std::greater(), [](const DraftEntry &entry) {
        return std::pair(!entry.path.contains(u'/'), entry.source.size());
    });
    return plugins;
}

QStringList foldersOfAllGames()
{
    QStringList folders;
    for (const Game &game : games())
        folders << game.content.folders;
    folders.removeDuplicates();
    return folders;
}

GameGuess guessFromFolders(const Draft &files, const QStringList &knownFolders)
{
    QStringList present;
    for (const QString &folder : knownFolders) {
        const QString start = folder + u'/';
        if (std::ranges::any_of(
                files, [&](const DraftEntry &file) { return file.path.startsWith(start, Qt::CaseInsensitive); }))
            present << folder;
    }
    GameGuess guess{.evidence = Tr::tr("its folders (%1)").arg(present.join(u", "))};
    bool rulesOutAny = false;
    for (const Game &game : games()) {
        const QStringList &known = game.content.folders;
        if (known.isEmpty())
            continue;
        if (std::ranges::all_of(present, [&](const QString &folder) { return known.contains(folder); }))
            guess.games << &game;
        else
            rulesOutAny = true;
    }
    return rulesOutAny ? guess : GameGuess();
}

} // namespace

GameGuess guessGame(const Gathered &gathered, JobContext &context)
{
    const QStringList folders = foldersOfAllGames();
    const Draft files = placedFiles(gathered, folders);
    for (const DraftEntry &plugin : findPlugins(gathered, files, folders)) {
        const Result<PluginHeader> header = readPluginHeader(plugin.source, context);
        QStringList ids = header ? gamesOfPlugin(*header) : QStringList();
        if (entrypath::extension(plugin.path).startsWith(u"omw", Qt::CaseInsensitive))
            ids = {u"openmw"_s};
        GameGuess guess{.evidence = Tr::tr("the plugin %1").arg(entrypath::fileName(plugin.path))};
        for (const QString &id : std::as_const(ids)) {
            if (const Result<const Game *> game = findGame(id))
                guess.games << *game;
        }
        if (!guess.games.isEmpty())
            return guess;
    }
    return guessFromFolders(files, folders);
}

QString suggestArchive(const Gathered &gathered, const Game &game)
{
    const QStringList &folders = game.content.folders;
    const GatheredSource &first = gathered.front();
    const QString dataFolder = dataFolderAbove(first, folders);
    const QFileInfo source(QDir::cleanPath(QFileInfo(first.choice.path).absoluteFilePath()));
    const QDir folder(dataFolder.isEmpty() ? source.path() : dataFolder);

    QString name = source.isDir() ? source.fileName() : source.completeBaseName();
    if (!dataFolder.isEmpty() || name.compare(game.loading.dataFolder, Qt::CaseInsensitive) == 0)
        name = folder.dirName();
    if (name.compare(game.loading.dataFolder, Qt::CaseInsensitive) == 0)
        name = QFileInfo(folder.path()).dir().dirName();

    const Draft files = placedFiles(gathered, folders);
    const Draft plugins = findPlugins(gathered, files, folders);
    if (!plugins.empty() && !folders.isEmpty())
        name = QFileInfo(plugins.front().path).completeBaseName();

    const bool isAllTextures =
        game.textureCompression && std::ranges::all_of(files, [&](const DraftEntry &file) {
            return isTexturePath(file.path) || !file.path.contains(u'/') || game.content.litter.contains(file.path);
        });
    ArchiveNames names(folder.filePath(name + u'.' + game.extension), game);
    if (QFileInfo(names.pathOf(0, isAllTextures)) == source)
        names.setStem(names.stem() + u" new"_s); // Not translated: games want ASCII names.
    return names.pathOf(0, isAllTextures);
}

} // namespace coffer::packing
