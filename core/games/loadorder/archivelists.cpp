#include "core/games/loadorder/archivelists.h"

#include "core/base/tr.h"
#include "core/games/loadorder/openmwconfig.h"
#include "core/games/loadorder/settingstext.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace coffer {

namespace {

void assumeAllAreListed(OrderBuilder &order)
{
    order.assume(Tr::tr("no %1 was found, so every archive is taken to be listed: the game's own first, then by name")
                     .arg(order.rules().iniNames.first()));
    const QStringList archives = order.undecided(order.data());
    for (const QString &path : order.stockAmong(archives) + archives)
        order.load(path, Layer::Origin::Assumed);
}

QStringList archivesInLocaleFolders(OrderBuilder &order)
{
    static const QRegularExpression localeName(u"^[a-z]{2}[A-Z]{2}$"_s);
    const QString wanted = QString(order.request().locale).remove(u'-');
    QStringList archives;
    for (const QString &folder : subfoldersOf(order.data().folder())) {
        const QString name = QFileInfo(folder).fileName();
        if (!name.contains(localeName))
            continue;
        order.noteLocale(name.first(2) + u'-' + name.last(2));
        for (const QString &path : order.undecided(FolderListing(folder))) {
            if (wanted.isEmpty() || wanted.compare(name, Qt::CaseInsensitive) == 0)
                archives << path;
            else
                order.leaveOut(path, Tr::tr("it is for another language"));
        }
    }
    return archives;
}

/// Those that exist, and the one that the user has named.
std::vector<FolderListing> openMwDataFolders(OrderBuilder &order, const OpenMwConfig &config)
{
    const QString named = QFileInfo(order.data().folder()).canonicalFilePath();
    const auto holdsConfig = [&](const QString &file) { return QFileInfo(file).canonicalPath() == named; };
    bool isNamedCovered = !config.dataFolders.isEmpty() && std::ranges::any_of(config.filesRead, holdsConfig);

    std::vector<FolderListing> folders;
    for (const QString &folder : config.dataFolders) {
        isNamedCovered = isNamedCovered || QFileInfo(folder).canonicalFilePath() == named;
        if (QFileInfo(folder).isDir())
            folders.emplace_back(folder);
        else
            order.warn(ErrorCode::NotFound, Tr::tr("listed in openmw.cfg as a data folder, but missing"), folder);
    }
    if (!isNamedCovered) {
        order.assume(Tr::tr("this folder is not in openmw.cfg, so it is taken as the last data folder"));
        folders.push_back(order.data());
    }
    return folders;
}

void loadOpenMwArchive(OrderBuilder &order, const std::vector<FolderListing> &folders, const QString &name)
{
    QStringList paths;
    for (const FolderListing &folder : folders)
        paths << folder.find(name);
    paths.removeAll(QString());
    if (paths.isEmpty()) {
        const QString cause = Tr::tr("listed in openmw.cfg, but missing from every data folder: OpenMW will not start");
        order.report(Finding::fault({ErrorCode::NotFound, withSpellingHint(cause, name), name}));
        return;
    }
    order.load(paths.takeLast(), Layer::Origin::List, u"openmw.cfg"_s);
    for (const QString &twin : std::as_const(paths))
        order.leaveOut(twin, Tr::tr("a later data folder has an archive of the same name"));
}

} // namespace

void addFixedArchives(OrderBuilder &order)
{
    const LoadRules &rules = order.rules();
    if (rules.loose != LoadRules::Loose::Never)
        order.addDataFolder(order.data().folder());
    QStringList archives = order.undecided(order.data());
    if (rules.hasLocaleFolders)
        archives += archivesInLocaleFolders(order);

    const QStringList stock = order.stockAmong(archives);
    if (stock.isEmpty() && !archives.isEmpty())
        order.assume(Tr::tr("no archive has a name that the game knows, so all are taken to be loaded, by name"));
    for (const QString &path : stock)
        order.load(path, Layer::Origin::Game);
    for (const QString &path : std::as_const(archives)) {
        if (stock.isEmpty())
            order.load(path, Layer::Origin::Assumed);
        else
            order.leaveOut(path, Tr::tr("the game does not know this name"));
    }
}

Result<void> addNumberedArchives(OrderBuilder &order)
{
    COFFER_LET(ini, order.readInis());
    order.addDataFolder(order.data().folder());
    for (const QString &path : order.stockAmong(order.undecided(order.data())))
        order.load(path, Layer::Origin::Game);
    if (ini.isUnknown()) {
        assumeAllAreListed(order);
        return {};
    }

    const QMap<int, IniSettings::Value> listed = ini.numbered(u"Archives"_s, u"Archive"_s);
    int next = 0;
    for (const auto &[number, value] : listed.asKeyValueRange()) {
        const QString name = listedName(value.text);
        if (number == next) {
            order.loadListed(name, Layer::Origin::List, value.fileName);
            ++next;
        } else if (const QString path = order.data().find(name); !path.isEmpty()) {
            order.leaveOut(path,
                           Tr::tr("the list in %1 ends where \"Archive %2\" is missing")
                               .arg(value.fileName, QString::number(next)));
        }
    }
    for (const QString &path : order.undecided(order.data()))
        order.leaveOut(path, Tr::tr("%1 does not list it under [Archives]").arg(order.rules().iniNames.first()));
    return {};
}

Result<void> addOpenMwLayers(OrderBuilder &order)
{
    const LoadRequest &request = order.request();
    if (request.settings.inis.isEmpty()) {
        order.addDataFolder(order.data().folder());
        assumeAllAreListed(order);
        return {};
    }

    COFFER_LET(config, readOpenMwConfig(request.settings.inis, request.home, request.codePage));
    for (const QString &path : std::as_const(config.filesRead))
        order.noteRead(path);
    for (const Finding &finding : config.findings)
        order.report(finding);

    const std::vector<FolderListing> folders = openMwDataFolders(order, config);
    for (const QString &name : std::as_const(config.archives))
        loadOpenMwArchive(order, folders, name);
    for (const FolderListing &folder : folders) {
        order.addDataFolder(folder.folder());
        for (const QString &path : order.undecided(folder))
            order.leaveOut(path, Tr::tr("openmw.cfg has no \"fallback-archive=\" line for it"));
    }
    return {};
}

} // namespace coffer
