#include "core/games/loadorder/pluginarchives.h"

#include "core/base/tr.h"
#include "core/games/loadorder/pluginorder.h"
#include "core/games/loadorder/settingstext.h"

#include <QFileInfo>

namespace coffer {

namespace {

constexpr QLatin1StringView archiveSection("Archive");

struct ListedArchive {
    QString name;
    QString listName;
};

std::vector<ListedArchive> archivesListedIn(const IniSettings &ini, const LoadRules &rules)
{
    std::vector<ListedArchive> listed;
    for (const QString &key : rules.listKeys) {
        const IniSettings::Value list = ini.value(archiveSection, key).value_or(IniSettings::Value());
        for (const QString &name : list.text.split(u',', Qt::SkipEmptyParts))
            listed.push_back({listedName(name), list.fileName});
    }
    return listed;
}

QStringList archivesOfPlugin(const OrderBuilder &order, const QString &plugin)
{
    const PluginRules &rules = order.rules().plugins;
    const QFileInfo file(plugin);
    QStringList archives;
    if (rules.extensionsWithArchives.contains(file.suffix(), Qt::CaseInsensitive)) {
        for (const QString &ending : rules.archiveEndings)
            archives += order.data().startingWith(file.completeBaseName(), ending);
    }
    return archives;
}

/// For each archive that a plugin would load if it were active, that plugin's name.
QHash<QString, QString> ownersOfArchives(const OrderBuilder &order)
{
    QHash<QString, QString> owners;
    for (const QString &plugin : installedPlugins(order)) {
        for (const QString &archive : archivesOfPlugin(order, plugin))
            owners.insert(archive, QFileInfo(plugin).fileName());
    }
    return owners;
}

/// Where a list is not set, the game has one built in.
void loadStockArchives(OrderBuilder &order, const IniSettings &ini)
{
    const LoadRules &rules = order.rules();
    if (std::ranges::all_of(rules.listKeys, [&](const QString &key) { return !!ini.value(archiveSection, key); }))
        return;
    QStringList stock = order.stockAmong(order.undecided(order.data()));
    for (const ListedArchive &listed : archivesListedIn(ini, rules))
        stock.removeAll(order.data().find(listed.name));

    if (ini.isUnknown())
        order.assume(
            Tr::tr("no %1 was found, so the game's own archives are taken to load").arg(rules.iniNames.first()));
    else if (!stock.isEmpty())
        order.assume(Tr::tr("the ini files leave an archive list unset, so the game's own archives are taken to load"));
    for (const QString &path : std::as_const(stock))
        order.load(path, Layer::Origin::Assumed);
}

/// With no settings at all, the folder is a mod or a copy, and the user wants to see all that it holds.
void loadArchivesWithoutPlugin(OrderBuilder &order, const QHash<QString, QString> &owners)
{
    for (const QString &path : order.undecided(order.data())) {
        if (owners.contains(path))
            continue;
        order.load(path, Layer::Origin::Assumed);
        order.warn(ErrorCode::Unsupported,
                   Tr::tr("no plugin loads it: shown as if %1 listed it, but otherwise not loaded")
                       .arg(order.rules().iniNames.first()),
                   path);
    }
}

void loadArchivesOfOwnIni(OrderBuilder &order, const QString &plugin)
{
    const QString path = order.data().find(QFileInfo(plugin).completeBaseName() + u".ini"_s);
    if (path.isEmpty())
        return;
    IniSettings ini;
    if (const Result<void> read = ini.read(path, order.request().codePage); !read) {
        order.report(Finding::fault(read.error()));
        return;
    }
    order.noteRead(path);
    for (const ListedArchive &listed : archivesListedIn(ini, order.rules()))
        order.loadListed(listed.name, Layer::Origin::PluginIni, listed.listName);
}

void addLooseFiles(OrderBuilder &order, const IniSettings &ini)
{
    order.addDataFolder(order.data().folder());
    if (const QString &folder = order.request().settings.userDataFolder; !folder.isEmpty())
        order.addDataFolder(folder);

    QStringList lacking;
    for (const auto &[key, wanted] : order.rules().looseSettings.asKeyValueRange()) {
        if (const auto value = ini.value(archiveSection, key); !value || value->text != wanted)
            lacking << u"\"%1=%2\""_s.arg(key, wanted);
    }
    if (lacking.isEmpty())
        return;
    const QString lines = QLocale().createSeparatedList(lacking);
    if (ini.isUnknown()) {
        order.assume(Tr::tr("loose files are taken to be enabled, by %1").arg(lines));
        return;
    }
    order.turnLooseFilesOff();
    order.warn(ErrorCode::Unsupported, Tr::tr("loose files lose to archives without %1 under [Archive]").arg(lines),
               order.request().settings.inis.last());
}

} // namespace

Result<void> addListedAndPluginArchives(OrderBuilder &order)
{
    COFFER_LET(ini, order.readInis());
    COFFER_LET(plugins, activePlugins(order, ini));
    const QHash<QString, QString> owners = ownersOfArchives(order);
    addLooseFiles(order, ini);

    loadStockArchives(order, ini);
    for (const ListedArchive &listed : archivesListedIn(ini, order.rules()))
        order.loadListed(listed.name, Layer::Origin::List, listed.listName);
    if (order.rules().plugins.hasOwnIni) {
        for (const QString &plugin : std::as_const(plugins))
            loadArchivesOfOwnIni(order, plugin);
    }
    if (ini.isUnknown() && order.request().settings.pluginList.isEmpty())
        loadArchivesWithoutPlugin(order, owners);
    for (const QString &plugin : std::as_const(plugins)) {
        for (const QString &archive : archivesOfPlugin(order, plugin))
            order.load(archive, Layer::Origin::Plugin, QFileInfo(plugin).fileName());
    }

    for (const QString &path : order.undecided(order.data())) {
        order.leaveOut(path,
                       owners.contains(path) ? Tr::tr("its plugin is not active")
                                             : Tr::tr("no ini file lists it, and no plugin's name fits it"));
    }
    return {};
}

} // namespace coffer
