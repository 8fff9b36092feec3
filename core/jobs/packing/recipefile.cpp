#include "core/jobs/packing/recipefile.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/io/outputfile.h"
#include "core/jobs/packing/jsonfields.h"

#include <QDir>
#include <QJsonDocument>

namespace coffer::packing {

namespace {

constexpr int recipeVersion = 1;

bool namesFile(const Game &game, const QString &extraKey)
{
    const auto extra = std::ranges::find(game.extras, extraKey, &PackExtra::key);
    return extra != game.extras.end() && extra->kind == PackExtra::Kind::File;
}

QSet<QString> setOfPaths(const QStringList &paths)
{
    QSet<QString> set;
    for (const QString &path : paths)
        set.insert(entrypath::normalized(path));
    return set;
}

class RecipeReader
{
public:
    RecipeReader(const QJsonObject &object, const QDir &folder)
        : m_fields(object)
        , m_folder(folder)
    {
    }

    Result<Recipe> read()
    {
        // First, since a newer recipe may well have keys that we do not know.
        const std::optional<int> version = m_fields.number(u"version"_s);
        if (version > recipeVersion)
            return m_fields.refusal(u"version"_s, Tr::tr("this recipe needs a newer Coffer"));

        const QString game = m_fields.text(u"game"_s);
        const QString archive = m_fields.text(u"archive"_s);
        const QJsonArray sources = m_fields.array(u"sources"_s);
        m_recipe.include = m_fields.texts(u"include"_s);
        m_recipe.exclude = m_fields.texts(u"exclude"_s);
        m_recipe.leaveOut = setOfPaths(m_fields.texts(u"leave_out"_s));
        const QString compression = m_fields.text(u"compression"_s);
        m_recipe.options.level = m_fields.number(u"level"_s);
        const QString codePage = m_fields.value(u"code_page"_s).toVariant().toString();
        m_recipe.options.numbered = m_fields.flag(u"ids"_s);
        m_recipe.options.ignoreAdvice = m_fields.flag(u"all"_s);
        const QJsonValue split = m_fields.value(u"split"_s);
        m_recipe.separateTextures = m_fields.flag(u"separate_textures"_s);
        const QJsonObject fixes = m_fields.object(u"fixes"_s);
        const QJsonObject extras = m_fields.object(u"options"_s);
        COFFER_TRY(m_fields.finish());

        if (version != recipeVersion)
            return m_fields.refusal(u"version"_s, Tr::tr("must be there, and be %1").arg(recipeVersion));
        COFFER_TRY(require(u"game"_s, !game.isEmpty()));
        COFFER_TRY(require(u"archive"_s, !archive.isEmpty()));
        COFFER_TRY(require(u"sources"_s, !sources.isEmpty()));
        COFFER_TRY(assign(m_recipe.game, u"game"_s, findGame(game.trimmed())));
        m_recipe.archive = resolved(archive);
        if (!codePage.isEmpty())
            COFFER_TRY(assign(m_recipe.options.codePage, u"code_page"_s, CodePage::fromName(codePage)));
        COFFER_TRY(readCompression(compression));
        COFFER_TRY(readSources(sources));
        COFFER_TRY(readFixes(fixes));
        COFFER_TRY(readSplit(split));
        COFFER_TRY(readExtras(extras));
        COFFER_TRY(checkRecipe(m_recipe));
        return m_recipe;
    }

private:
    QString resolved(QString path) const
    {
        return QDir::cleanPath(m_folder.absoluteFilePath(path.replace(u'\\', u'/')));
    }

    Result<void> require(const QString &key, bool isThere) const
    {
        return isThere ? Result<void>() : m_fields.refusal(key, Tr::tr("is missing or empty"));
    }

    template<typename Target, typename T>
    Result<void> assign(Target &target, const QString &key, const Result<T> &value) const
    {
        if (!value)
            return m_fields.refusal(key, value.error().cause);
        target = *value;
        return {};
    }

    Result<void> readCompression(const QString &id)
    {
        m_recipe.options.compression = compressionFromId(id.toLower());
        if (!id.isEmpty() && !m_recipe.options.compression)
            return m_fields.refusal(u"compression"_s, Tr::tr("unknown compression \"%1\"").arg(id));
        return {};
    }

    Result<void> readSplit(const QJsonValue &split)
    {
        if (split.isNull())
            return {};
        if (split.toString() == u"auto") {
            m_recipe.decisions.decide(Rule::TooLarge, {true});
            return {};
        }
        const QString text = split.isDouble() ? QString::number(split.toInteger()) : split.toString();
        return assign(m_recipe.splitSize, u"split"_s, parseSplitSize(text));
    }

    Result<void> readSources(const QJsonArray &sources)
    {
        for (qsizetype i = 0; i < sources.size(); ++i) {
            const QJsonValue source = sources[i];
            JsonFields fields(source.isObject() ? source.toObject() : QJsonObject{{u"path"_s, source}},
                              u"sources[%1]."_s.arg(i));
            const QString path = fields.text(u"path"_s);
            const QString into = fields.text(u"into"_s);
            COFFER_TRY(fields.finish());
            COFFER_TRY(require(u"sources[%1].path"_s.arg(i), !path.isEmpty()));
            m_recipe.sources.push_back({resolved(path), entrypath::normalized(into)});
        }
        return {};
    }

    Result<void> readFixes(const QJsonObject &fixes)
    {
        for (const QString &id : fixes.keys()) {
            Rule rule{};
            COFFER_TRY(assign(rule, u"fixes"_s, fixableRule(id)));
            const QJsonValue fix = fixes[id];
            JsonFields fields(fix.isObject() ? fix.toObject() : QJsonObject{{u"apply"_s, fix}}, u"fixes.%1."_s.arg(id));
            m_recipe.decisions.decide(rule, {fields.flag(u"apply"_s), setOfPaths(fields.texts(u"except"_s))});
            COFFER_TRY(fields.finish());
        }
        return {};
    }

    Result<void> readExtras(const QJsonObject &extras)
    {
        JsonFields fields(extras, u"options."_s);
        for (const PackExtra &extra : m_recipe.game->extras) {
            QVariant value = extra.kind == PackExtra::Kind::Switch ? QVariant(fields.flag(extra.key))
                                                                   : QVariant(fields.text(extra.key));
            if (extra.kind == PackExtra::Kind::File && !value.toString().isEmpty())
                value = resolved(value.toString());
            if (extras.contains(extra.key) && !extras[extra.key].isNull())
                m_recipe.options.extras.insert(extra.key, value);
        }
        return fields.finish();
    }

    JsonFields m_fields;
    QDir m_folder;
    Recipe m_recipe;
};

QJsonArray sortedArray(const QSet<QString> &set)
{
    QStringList items = set.values();
    items.sort();
    return QJsonArray::fromStringList(items);
}

QJsonObject fixesAsJson(const Decisions &decisions)
{
    QJsonObject fixes;
    for (const auto &[rule, decision] : decisions.byRule().asKeyValueRange()) {
        if (decision.exceptions.isEmpty())
            fixes.insert(ruleId(rule), decision.fixes);
        else
            fixes.insert(ruleId(rule),
                         QJsonObject{{u"apply"_s, decision.fixes}, {u"except"_s, sortedArray(decision.exceptions)}});
    }
    return fixes;
}

QJsonObject recipeAsJson(const Recipe &recipe, const QDir &folder)
{
    const auto relative = [&](const QString &path) {
        const QString found = folder.relativeFilePath(QFileInfo(path).absoluteFilePath());
        return found.isEmpty() ? u"."_s : found;
    };
    QJsonArray sources;
    for (const SourceChoice &source : recipe.sources) {
        if (source.into.isEmpty())
            sources.append(relative(source.path));
        else
            sources.append(QJsonObject{{u"path"_s, relative(source.path)}, {u"into"_s, source.into}});
    }
    const PackOptions &options = recipe.options;
    QJsonObject extras;
    for (const auto &[key, value] : options.extras.asKeyValueRange()) {
        const bool isPath = namesFile(*recipe.game, key) && !value.toString().isEmpty();
        extras.insert(key, isPath ? relative(value.toString()) : QJsonValue::fromVariant(value));
    }

    QJsonObject json{{u"version"_s, recipeVersion},
                     {u"game"_s, recipe.game->id},
                     {u"archive"_s, relative(recipe.archive)},
                     {u"sources"_s, sources}};
    const auto insertIf = [&](bool isSet, QStringView key, const QJsonValue &value) {
        if (isSet)
            json.insert(key, value);
    };
    insertIf(!recipe.include.isEmpty(), u"include", QJsonArray::fromStringList(recipe.include));
    insertIf(!recipe.exclude.isEmpty(), u"exclude", QJsonArray::fromStringList(recipe.exclude));
    insertIf(!recipe.leaveOut.isEmpty(), u"leave_out", sortedArray(recipe.leaveOut));
    insertIf(options.compression.has_value(), u"compression",
             compressionId(options.compression.value_or(Compression::None)));
    insertIf(options.level.has_value(), u"level", options.level.value_or(0));
    insertIf(!options.codePage.isAutomatic(), u"code_page", options.codePage.id());
    insertIf(options.numbered, u"ids", true);
    insertIf(options.ignoreAdvice, u"all", true);
    insertIf(recipe.splitSize.has_value(), u"split", qint64(recipe.splitSize.value_or(0)));
    insertIf(recipe.separateTextures, u"separate_textures", true);
    insertIf(!recipe.decisions.byRule().isEmpty(), u"fixes", fixesAsJson(recipe.decisions));
    insertIf(!extras.isEmpty(), u"options", extras);
    return json;
}

} // namespace

Result<Recipe> loadRecipe(const QString &path)
{
    const Result<QJsonObject> object = readJsonObject(path);
    Result<Recipe> recipe = object ? RecipeReader(*object, QFileInfo(path).absoluteDir()).read() : object.error();
    if (recipe) {
        recipe->file = path;
        return recipe;
    }
    // A fault of the file, not of the way the program was called.
    Error error = recipe.error().inFile(path);
    if (error.code == ErrorCode::InvalidOption)
        error.code = ErrorCode::Damaged;
    return error;
}

Result<void> saveRecipe(const Recipe &recipe, const QString &path)
{
    OutputFile file(path);
    COFFER_TRY(file.open());
    COFFER_TRY(file.append(asBytes(QJsonDocument(recipeAsJson(recipe, QFileInfo(path).absoluteDir())).toJson())));
    return file.commit();
}

} // namespace coffer::packing
