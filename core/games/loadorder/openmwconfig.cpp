#include "core/games/loadorder/openmwconfig.h"

#include "core/base/tr.h"
#include "core/games/loadorder/folderlisting.h"
#include "core/games/loadorder/settingstext.h"

#include <QDir>

#include <array>

namespace coffer {

namespace {

constexpr QLatin1StringView openMwConfigName("openmw.cfg");

/// Below the home folder.
struct OpenMwPlace {
    QLatin1StringView config;
    QLatin1StringView data;
};

constexpr std::array openMwPlaces{
    OpenMwPlace{".config/openmw"_L1, ".local/share/openmw"_L1},
    OpenMwPlace{".var/app/org.openmw.OpenMW/config/openmw"_L1, ".var/app/org.openmw.OpenMW/data/openmw"_L1},
    OpenMwPlace{"Library/Preferences/openmw"_L1, "Library/Application Support/openmw"_L1},
    OpenMwPlace{"Documents/My Games/OpenMW"_L1, "Documents/My Games/OpenMW"_L1},
};

/// Within quotes "&" is the escape, and what follows the closing quote does not count.
QString unquotedPath(const QString &value)
{
    if (!value.startsWith(u'"'))
        return value;
    QString path;
    for (qsizetype index = 1; index < value.size() && value.at(index) != u'"'; ++index) {
        if (value.at(index) == u'&' && index + 1 < value.size())
            ++index;
        path += value.at(index);
    }
    return path;
}

/// One file's values by key.
using ConfigValues = QHash<QString, QStringList>;

ConfigValues configValuesOf(const QStringList &lines)
{
    ConfigValues values;
    for (const QString &line : lines) {
        const QString value = line.section(u'=', 1).trimmed();
        if (!line.startsWith(u'#') && !value.isEmpty())
            values[line.section(u'=', 0, 0).trimmed().toLower()] << value;
    }
    return values;
}

class ConfigReader
{
public:
    ConfigReader(QString home, CodePage codePage)
        : m_home(std::move(home))
        , m_codePage(codePage)
    {
    }

    Result<OpenMwConfig> readAll(const QStringList &paths)
    {
        m_pending = paths;
        QStringList seen;
        while (!m_pending.isEmpty()) {
            const QString path = m_pending.takeFirst();
            const QString canonical = QFileInfo(path).canonicalFilePath();
            if (!seen.contains(canonical))
                COFFER_TRY(read(path));
            seen << canonical;
        }
        m_config.dataFolders += m_localData;
        return m_config;
    }

private:
    Result<void> read(const QString &path)
    {
        COFFER_LET(lines, readSettingsLines(path, m_codePage));
        const ConfigValues values = configValuesOf(lines);
        const QString folder = QFileInfo(path).absolutePath();
        m_config.filesRead << path;

        const QStringList replaced = values[u"replace"_s];
        if (replaced.contains(u"data", Qt::CaseInsensitive))
            m_config.dataFolders.clear();
        if (replaced.contains(u"fallback-archive", Qt::CaseInsensitive))
            m_config.archives.clear();

        for (const QString &value : values[u"data"_s])
            m_config.dataFolders << resolve(value, folder);
        for (const QString &value : values[u"data-local"_s])
            m_localData = {resolve(value, folder)};
        for (const QString &value : values[u"fallback-archive"_s])
            m_config.archives << listedName(value);
        for (const QString &value : values[u"config"_s])
            follow(resolve(value, folder));
        return {};
    }

    void follow(const QString &folder)
    {
        if (const QString path = findIgnoringCase(folder, openMwConfigName); !path.isEmpty())
            m_pending << path;
        else
            m_config.findings.push_back(Finding::advice(
                {ErrorCode::NotFound, Tr::tr("named by a \"config=\" line, but it holds no openmw.cfg"), folder}));
    }

    QString resolve(const QString &value, const QString &folder) const
    {
        const auto *const own = std::ranges::find_if(
            openMwPlaces, [&](const OpenMwPlace &place) { return folder.endsWith(place.config, Qt::CaseInsensitive); });
        const OpenMwPlace &place = own == openMwPlaces.end() ? openMwPlaces.front() : *own;
        const std::array<std::pair<QString, QString>, 4> tokens{{
            {u"?local?"_s, folder},
            {u"?userconfig?"_s, m_home + u'/' + place.config},
            {u"?userdata?"_s, m_home + u'/' + place.data},
            {u"?global?"_s, u"/usr/share/games"_s},
        }};
        QString path = unquotedPath(value);
        for (const auto &[token, meaning] : tokens) {
            if (path.startsWith(token, Qt::CaseInsensitive))
                path = meaning + u'/' + path.sliced(token.size());
        }
        path = QDir::cleanPath(QDir(folder).absoluteFilePath(path));
        // A file that was written on Windows has that system's slashes and its carelessness about case.
        const QString similar = QFileInfo::exists(path) ? path : findIgnoringCase(QDir::rootPath(), path);
        return similar.isEmpty() ? path : similar;
    }

    QString m_home;
    CodePage m_codePage;
    OpenMwConfig m_config;
    QStringList m_pending;
    QStringList m_localData;
};

} // namespace

Result<OpenMwConfig> readOpenMwConfig(const QStringList &paths, const QString &home, CodePage codePage)
{
    return ConfigReader(home, codePage).readAll(paths);
}

QStringList findOpenMwConfigs(const QString &home)
{
    QStringList found;
    for (const OpenMwPlace &place : openMwPlaces)
        found << findIgnoringCase(home, place.config + u'/' + openMwConfigName);
    found.removeAll(QString());
    return found;
}

} // namespace coffer
