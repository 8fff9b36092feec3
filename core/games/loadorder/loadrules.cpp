#include "core/games/loadorder/loadrules.h"

#include "core/base/tr.h"
#include "core/games/game.h"

#include <QFile>
#include <QJsonDocument>
#include <QJsonObject>

namespace coffer {

namespace {

/// `names` are in the order of the enumerators.
template<typename Enum>
Enum enumeratorNamed(const QVariant &name, const QString &names)
{
    const qsizetype index = names.split(u' ').indexOf(name.toString());
    Q_ASSERT(index >= 0);
    return static_cast<Enum>(index);
}

PluginRules pluginRulesFrom(const QVariantMap &map)
{
    const QVariant extensions = map[u"extensions"_s];
    return {
        .extensions = extensions.toStringList(),
        .isOrderedByDate = map[u"by_date"_s].toBool(),
        .isStarred = map[u"starred"_s].toBool(),
        .first = map[u"first"_s].toStringList(),
        .always = map[u"always"_s].toStringList(),
        .clubList = map[u"club_list"_s].toString(),
        .activatingMarker = map[u"activating_marker"_s].toString(),
        .blueprintPrefix = map[u"blueprint_prefix"_s].toString(),
        .testFilesReplaceLists = map[u"test_files_replace_lists"_s].toBool(),
        .extensionsWithArchives = map.value(u"with_archives"_s, extensions).toStringList(),
        .archiveEndings = map[u"archive_endings"_s].toStringList(),
        .hasOwnIni = map[u"own_ini"_s].toBool(),
    };
}

LoadRules loadRulesFrom(const QString &gameId, const QVariantMap &map)
{
    QMap<QString, QString> looseSettings;
    const QVariantMap settings = map[u"loose_settings"_s].toMap();
    for (const auto &[key, value] : settings.asKeyValueRange())
        looseSettings.insert(key, value.toString());
    return {
        .gameId = gameId,
        .scheme = enumeratorNamed<LoadRules::Scheme>(map[u"scheme"_s], u"fixed numbered openmw plugins"_s),
        .winner = enumeratorNamed<LoadRules::Winner>(map[u"winner"_s], u"last first newest"_s),
        .loose = enumeratorNamed<LoadRules::Loose>(map[u"loose"_s], u"never always if-newer if-enabled"_s),
        .archivePatterns = map[u"archives"_s].toStringList(),
        .formats = map[u"formats"_s].toStringList(),
        .stockArchives = map[u"stock"_s].toStringList(),
        .iniNames = map[u"inis"_s].toStringList(),
        .listKeys = map[u"list_keys"_s].toStringList(),
        .looseSettings = looseSettings,
        .overrideMarker = map[u"override_marker"_s].toString(),
        .userDataFolder = map[u"user_data_folder"_s].toString(),
        .keepsArchivesApart = map[u"archives_apart"_s].toBool(),
        .hasLocales = map[u"locales"_s].toBool(),
        .hasLocaleFolders = map[u"locale_folders"_s].toBool(),
        .plugins = pluginRulesFrom(map[u"plugins"_s].toMap()),
    };
}

std::vector<LoadRules> readLoadRules()
{
    QFile file(u":/coffer/loadorder.json"_s);
    const QJsonObject all = QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : "").object();
    std::vector<LoadRules> rules;
    for (const QString &gameId : all.keys()) {
        // A game that is "like" another states only what differs.
        const QVariantMap own = all[gameId].toObject().toVariantMap();
        QVariantMap merged = all[own[u"like"_s].toString()].toObject().toVariantMap();
        merged.insert(own);
        rules.push_back(loadRulesFrom(gameId, merged));
    }
    return rules;
}

} // namespace

QString LoadRules::gameName() const
{
    const Result<const Game *> game = findGame(gameId);
    return game ? (*game)->name : gameId;
}

bool LoadRules::readsFormatOf(const Archive &archive) const
{
    if (formats.isEmpty() || formats.contains(archive.formatId()))
        return true;
    return std::ranges::any_of(archive.formatDetails(), [&](const Property &detail) {
        return detail.key == u"version" && formats.contains(archive.formatId() + u' ' + detail.value);
    });
}

const std::vector<LoadRules> &allLoadRules()
{
    static const std::vector<LoadRules> all = readLoadRules();
    return all;
}

Result<const LoadRules *> findLoadRules(const QString &gameId)
{
    QStringList ids;
    for (const LoadRules &rules : allLoadRules()) {
        if (rules.gameId.compare(gameId, Qt::CaseInsensitive) == 0)
            return &rules;
        ids << rules.gameId;
    }
    return Error{ErrorCode::InvalidOption, Tr::tr("unknown game \"%1\"; use one of: %2").arg(gameId, ids.join(u' '))};
}

} // namespace coffer
