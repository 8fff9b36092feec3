#include "core/games/gametable.h"

#include "core/base/tr.h"
#include "core/games/gameformats.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace coffer {

namespace {

/// Hands out each key of an object once, so that a misspelt one is left over.
class TableFields
{
public:
    TableFields(QJsonObject object, const QJsonObject &lists, QStringList &unknown)
        : m_object(std::move(object))
        , m_lists(lists)
        , m_unknown(unknown)
    {
    }
    Q_DISABLE_COPY_MOVE(TableFields)
    ~TableFields() { m_unknown << m_object.keys(); }

    bool has(QStringView key) const { return m_object.contains(key); }
    QJsonValue take(QStringView key) { return m_object.take(key); }
    QString text(QStringView key) { return take(key).toString(); }
    QStringList list(QStringView key) { return expand(take(key)); }
    PathSet paths(QStringView key) { return PathSet(list(key)); }
    TableFields part(QStringView key) { return {take(key).toObject(), m_lists, m_unknown}; }

private:
    /// "@name" stands for one of the shared lists.
    QStringList expand(const QJsonValue &array)
    {
        QStringList items;
        for (const QJsonValueRef value : array.toArray()) {
            const QString item = value.toString();
            if (!item.startsWith(u'@'))
                items << item;
            else if (m_lists.contains(item.sliced(1)))
                items << expand(m_lists[item.sliced(1)]);
            else
                m_unknown << item;
        }
        return items;
    }

    QJsonObject m_object;
    const QJsonObject &m_lists;
    QStringList &m_unknown;
};

ContentRules readContentRules(TableFields &fields)
{
    return {
        .loose = fields.paths(u"loose"),
        .betterLoose = fields.paths(u"better_loose"),
        .packed = fields.paths(u"packed"),
        .companions = fields.paths(u"companions"),
        .litter = fields.paths(u"litter"),
        .documents = fields.paths(u"documents"),
        .workFiles = fields.paths(u"work_files"),
        .folders = fields.list(u"folders"),
    };
}

LoadingRules readLoadingRules(TableFields fields, const QString &dataFolder)
{
    using enum LoadingRules::Method;
    static const QHash<QString, LoadingRules::Method> methods{
        {u"fixed-name"_s, FixedName}, {u"list"_s, List}, {u"plugin"_s, Plugin}};
    return {
        .method = methods.value(fields.text(u"by"), Unknown),
        .dataFolder = dataFolder,
        .fixedNames = fields.list(u"names"),
        .listFile = fields.text(u"file"),
        .listSection = fields.text(u"section"),
        .listLine = fields.text(u"line"),
        .pluginExtensions = fields.list(u"plugins"),
        .suffixes = fields.list(u"suffixes"),
        .mainSuffix = fields.text(u"main"),
        .textureSuffix = fields.text(u"textures"),
        .looseFilesIni = fields.text(u"loose_files_ini"),
    };
}

EmptyPluginRules readEmptyPluginRules(TableFields fields)
{
    EmptyPluginRules rules{
        .extension = fields.text(u"extension"),
        .version = static_cast<float>(fields.take(u"version").toDouble()),
        .flags = fields.text(u"flags").toUInt(nullptr, 0),
        .master = fields.text(u"master"),
        .hasMasterData = fields.take(u"master_data").toBool(true),
    };
    if (fields.has(u"form_version"))
        rules.formVersion = fields.take(u"form_version").toInt();
    return rules;
}

Result<Game> readGame(TableFields fields)
{
    const QString id = fields.text(u"id");
    COFFER_LET(game, gameWithFormat(id, fields.take(u"format").toObject()));
    game.id = id;
    game.name = fields.text(u"name");
    game.neverCompressed = fields.list(u"never_compressed");
    game.ordersByDate = fields.take(u"orders_by_date").toBool();
    if (fields.has(u"size_limit"))
        game.sizeLimit = fields.take(u"size_limit").toInteger();
    game.sizeLimitIsAdvice = fields.take(u"size_limit_is_advice").toBool();
    game.content = readContentRules(fields);
    game.loading = readLoadingRules(fields.part(u"loading"), fields.text(u"data_folder"));
    if (fields.has(u"empty_plugin"))
        game.emptyPlugin = readEmptyPluginRules(fields.part(u"empty_plugin"));
    return std::move(game);
}

} // namespace

Result<std::vector<Game>> parseGameTable(const QByteArray &json)
{
    QJsonParseError syntax;
    const QJsonObject table = QJsonDocument::fromJson(json, &syntax).object();
    if (syntax.error != QJsonParseError::NoError)
        return Error{ErrorCode::Damaged, syntax.errorString()};

    const QJsonObject lists = table[u"lists"].toObject();
    QStringList unknown;
    std::vector<Game> all;
    for (const QJsonValueRef entry : table[u"games"].toArray()) {
        COFFER_LET(game, readGame({entry.toObject(), lists, unknown}));
        if (!unknown.isEmpty())
            return Error{ErrorCode::Damaged, Tr::tr("unknown key or list: %1").arg(unknown.join(u' ')), {}, game.id};
        all.push_back(std::move(game));
    }
    return all;
}

} // namespace coffer
