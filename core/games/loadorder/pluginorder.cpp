#include "core/games/loadorder/pluginorder.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/games/loadorder/settingstext.h"
#include "core/games/plugin.h"

#include <QFileInfo>

namespace coffer {

namespace {

constexpr quint32 pluginMasterFlag = 0x1;
constexpr quint32 pluginBlueprintFlag = 0x800;

QString pluginName(const QString &path)
{
    return entrypath::fileName(path).toString();
}

QStringList installedAmong(const OrderBuilder &order, const QStringList &names)
{
    QStringList paths;
    for (const QString &name : names)
        paths << order.data().find(name);
    paths.removeAll(QString());
    return paths;
}

Result<QStringList> readPluginLines(OrderBuilder &order, const QString &path)
{
    COFFER_LET(lines, readSettingsLines(path, order.request().codePage));
    order.noteRead(path);
    lines.removeIf([](const QString &line) { return line.startsWith(u'#') || line.startsWith(u';'); });
    return lines;
}

Result<QStringList> pluginsOfClubList(OrderBuilder &order)
{
    const QString &path = order.request().settings.clubList;
    if (path.isEmpty())
        return QStringList();
    COFFER_LET(names, readPluginLines(order, path));
    std::ranges::transform(names, names.begin(), listedName);
    // It names all that is on sale, so most of it is missing.
    return installedAmong(order, names);
}

Result<QStringList> pluginsOfUserList(OrderBuilder &order)
{
    const PluginRules &rules = order.rules().plugins;
    const QString &listPath = order.request().settings.pluginList;
    if (listPath.isEmpty()) {
        order.assume(rules.isOrderedByDate
                         ? Tr::tr("no Plugins.txt was found, so every plugin is taken to be active")
                         : Tr::tr("no Plugins.txt was found, so every plugin is taken to be active, by name"));
        QStringList all = installedPlugins(order);
        all.removeIf([&](const QString &path) { return rules.always.contains(pluginName(path), Qt::CaseInsensitive); });
        return installedAmong(order, rules.always) + all;
    }

    COFFER_LET(lines, readPluginLines(order, listPath));
    QStringList paths;
    for (const QString &line : std::as_const(lines)) {
        const QString marked = listedName(line);
        const bool hasStar = marked.startsWith(u'*');
        const QString name = listedName(marked.sliced(hasStar ? 1 : 0));
        const QString path = order.data().find(name);
        if (!rules.extensions.contains(entrypath::extension(name), Qt::CaseInsensitive))
            order.report(Finding::advice(
                {ErrorCode::InvalidName, Tr::tr("this line is not the name of a plugin"), listPath, line}));
        else if (rules.isStarred && !hasStar)
            continue;
        else if (!path.isEmpty())
            paths << path;
        else
            order.warnOfMissing(name, pluginName(listPath));
    }
    return paths;
}

QStringList pluginsOfTestFiles(const OrderBuilder &order, const IniSettings &ini)
{
    QStringList names;
    for (const IniSettings::Value &value : ini.numbered(u"General"_s, u"sTestFile"_s))
        names << listedName(value.text);
    return installedAmong(order, names);
}

/// Those that a marker file or another plugin activates.
QStringList pluginsActiveUnlisted(const OrderBuilder &order, const QStringList &active)
{
    const PluginRules &rules = order.rules().plugins;
    QStringList names = rules.always;
    if (!rules.activatingMarker.isEmpty()) {
        for (const QString &path : installedPlugins(order)) {
            if (!order.data().find(entrypath::withExtension(pluginName(path), rules.activatingMarker)).isEmpty())
                names << pluginName(path);
        }
    }
    if (!rules.blueprintPrefix.isEmpty()) {
        for (const QString &path : active)
            names << rules.blueprintPrefix + entrypath::withExtension(pluginName(path), u"esm"_s);
    }
    return installedAmong(order, names);
}

void sortPluginsByDate(QStringList &paths)
{
    QHash<QString, qint64> times;
    for (const QString &path : std::as_const(paths))
        times.insert(path, modificationTime(path));
    std::ranges::sort(paths, [&](const QString &a, const QString &b) {
        return times[a] != times[b] ? times[a] < times[b] : a.toUpper() > b.toUpper();
    });
}

/// Moves the masters ahead, each after the plugins that it depends on.
class MasterSorter
{
public:
    MasterSorter(OrderBuilder &order, const QStringList &paths)
        : m_paths(paths)
    {
        for (const QString &path : paths)
            m_waiting.insert(path, describe(order, path));
    }

    QStringList sorted()
    {
        for (const Group group : {Group::Master, Group::Ordinary, Group::Blueprint}) {
            for (const QString &path : std::as_const(m_paths)) {
                if (m_waiting.contains(path) && m_waiting[path].group == group)
                    place(path);
            }
        }
        return m_sorted;
    }

private:
    enum class Group { Master, Ordinary, Blueprint };

    struct Plugin {
        Group group = Group::Ordinary;
        QStringList needs{};
    };

    static Plugin describe(OrderBuilder &order, const QString &path)
    {
        const PluginRules &rules = order.rules().plugins;
        const bool isNamedMaster = !path.endsWith(u".esp", Qt::CaseInsensitive);
        const Result<PluginHeader> header = readPluginHeader(path);
        if (!header) {
            order.warn(header.error().code,
                       Tr::tr("%1; its extension is taken to tell whether it is a master").arg(header.error().cause),
                       path);
            return {isNamedMaster ? Group::Master : Group::Ordinary};
        }
        if ((header->flags & pluginMasterFlag) == 0 && !(rules.isStarred && isNamedMaster))
            return {};
        if (!rules.blueprintPrefix.isEmpty() && (header->flags & pluginBlueprintFlag) != 0)
            return {Group::Blueprint};
        return {Group::Master, installedAmong(order, header->masters)};
    }

    void place(const QString &path)
    {
        const Plugin plugin = m_waiting.take(path);
        for (const QString &needed : plugin.needs) {
            if (m_waiting.contains(needed) && m_waiting[needed].group != Group::Blueprint)
                place(needed);
        }
        m_sorted << path;
    }

    QStringList m_paths;
    QHash<QString, Plugin> m_waiting;
    QStringList m_sorted;
};

} // namespace

QStringList installedPlugins(const OrderBuilder &order)
{
    QStringList globs;
    for (const QString &extension : order.rules().plugins.extensions)
        globs << u"*."_s + extension;
    return order.data().matching(globs);
}

Result<QStringList> activePlugins(OrderBuilder &order, const IniSettings &ini)
{
    const PluginRules &rules = order.rules().plugins;
    const QStringList tested = pluginsOfTestFiles(order, ini);
    QStringList first = installedAmong(order, rules.first);
    QStringList others;
    if (rules.testFilesReplaceLists && !tested.isEmpty()) {
        order.warn(ErrorCode::Unsupported, Tr::tr("the game ignores Plugins.txt while an ini file sets sTestFile"),
                   order.request().settings.pluginList);
    } else {
        COFFER_LET(club, pluginsOfClubList(order));
        COFFER_LET(listed, pluginsOfUserList(order));
        first += club;
        others = listed;
    }
    others += tested;
    others += pluginsActiveUnlisted(order, first + others);

    first.removeDuplicates();
    others = first + others;
    others.removeDuplicates();
    others.remove(0, first.size());
    if (rules.isOrderedByDate)
        sortPluginsByDate(others);
    return first + MasterSorter(order, others).sorted();
}

} // namespace coffer
