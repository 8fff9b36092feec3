#include "core/games/loadorder/inifile.h"

#include "core/base/tr.h"
#include "core/games/loadorder/settingstext.h"

#include <QFileInfo>

namespace coffer {

namespace {

QString settingKey(const QString &section, const QString &key)
{
    return QString(section + u']' + key).simplified().remove(u' ').remove(u'"').toCaseFolded();
}

QString withoutIniComment(const QString &value)
{
    bool isQuoted = false;
    for (qsizetype index = 0; index < value.size(); ++index) {
        isQuoted = isQuoted != (value.at(index) == u'"');
        if (!isQuoted && value.at(index) == u';')
            return value.first(index);
    }
    return value;
}

} // namespace

Result<void> IniSettings::read(const QString &path, CodePage codePage)
{
    COFFER_LET(lines, readSettingsLines(path, codePage));
    const QString fileName = QFileInfo(path).fileName();
    QHash<QString, Value> values;
    QString section;
    for (const QString &line : std::as_const(lines)) {
        const qsizetype equals = line.indexOf(u'=');
        if (line.startsWith(u'[')) {
            section = line.sliced(1).section(u']', 0, 0);
        } else if (equals > 0 && !line.startsWith(u';') && !line.startsWith(u'#')) {
            const QString key = settingKey(section, line.first(equals));
            if (!values.contains(key))
                values.insert(key, {withoutIniComment(line.sliced(equals + 1)).remove(u'"').trimmed(), fileName});
        }
    }
    m_values.insert(values);
    m_isUnknown = false;
    return {};
}

std::optional<IniSettings::Value> IniSettings::value(const QString &section, const QString &key) const
{
    const auto found = m_values.constFind(settingKey(section, key));
    return found == m_values.cend() ? std::nullopt : std::optional(*found);
}

QMap<int, IniSettings::Value> IniSettings::numbered(const QString &section, const QString &keyStart) const
{
    const QString start = settingKey(section, keyStart);
    QMap<int, Value> found;
    for (const auto &[key, setting] : m_values.asKeyValueRange()) {
        bool isNumber = false;
        const int number = key.startsWith(start) ? key.sliced(start.size()).toInt(&isNumber) : 0;
        if (isNumber && number >= 0)
            found.insert(number, setting);
    }
    return found;
}

} // namespace coffer
