#include "tests/core/jobs/gameview/datafolder.h"

#include "core/games/plugin.h"

#include <QDateTime>

namespace coffer::testing {

DataFolder::DataFolder(const QString &gameId)
{
    request = {.gameId = gameId, .dataFolder = path(), .home = m_root.filePath(u"home"_s)};
    QDir().mkpath(path());
}

QString DataFolder::path(const QString &name) const
{
    return QDir::cleanPath(m_root.filePath(u"game/Data/"_s + name));
}

void DataFolder::write(const QString &name, const QByteArray &content, int day) const
{
    writeFile(path(name), content);
    QFile file(path(name));
    const QDateTime date = QDateTime::fromSecsSinceEpoch(1'000'000'000).addDays(day);
    if (!file.open(QIODevice::ReadWrite) || !file.setFileTime(date, QFileDevice::FileModificationTime))
        qFatal("Cannot set the date of %s", qPrintable(name));
}

void DataFolder::pack(const QString &name, const Files &files, int day) const
{
    const Result<QByteArray> bytes = packBytes(request.gameId, files, {.ignoreAdvice = true});
    if (!bytes)
        qFatal("%s", errorText(bytes).constData());
    write(name, *bytes, day);
}

void DataFolder::packRivals(const QStringList &names, int day) const
{
    for (const QString &name : names)
        pack(name, {{contested, name.toUtf8()}}, day);
}

void DataFolder::addPlugin(const QString &name, int day, quint32 flags, const QString &master) const
{
    EmptyPluginRules rules = *(*findGame(request.gameId))->emptyPlugin;
    rules.flags = flags;
    rules.master = master;
    write(name, emptyPlugin(rules), day);
}

GameView DataFolder::view(const QStringList &preferred, const QStringList &without) const
{
    JobContext context;
    const Result<GameFolderPtr> folder = readGameFolder(request, context);
    if (!folder)
        qFatal("%s", errorText(folder).constData());
    return {*folder, *arrangeByName((*folder)->order, preferred, without)};
}

QString DataFolder::verdict(const QString &file, const QStringList &preferred, const QStringList &without) const
{
    const GameView seen = view(preferred, without);
    QString text;
    for (const Standing &standing : rankingOf(seen, file)) {
        const QString &name = seen.folder().layerOf(*standing.copy).name;
        if (standing.fate == Standing::Fate::Wins)
            text += u"%1 %2"_s.arg(name, reasonId(standing.reason));
        else if (standing.fate == Standing::Fate::Unused)
            text += u" | %1 %2"_s.arg(name, reasonId(standing.reason));
        else
            text += (standing.fate == Standing::Fate::Patched ? u" + "_s : u" > "_s) + name;
    }
    return text.trimmed();
}

QString DataFolder::explanation(const QString &file) const
{
    const GameView seen = view();
    return seen.explain(rankingOf(seen, file), 0);
}

Result<QByteArray> DataFolder::content(const QString &file) const
{
    const GameView seen = view();
    const std::optional<Source> source = seen.content(rankingOf(seen, file), 0);
    if (!source)
        return Error{ErrorCode::NotFound, u"no content"_s};
    JobContext context;
    return source->read({}, context);
}

QString DataFolder::warnings() const
{
    const GameView seen = view();
    QStringList lines;
    for (const Finding &finding : seen.folder().findings)
        lines << finding.detail.message().remove(path() + u'/');
    return lines.join(u'\n');
}

Ranking rankingOf(const GameView &view, const QString &file)
{
    const std::vector<QString> &paths = view.folder().paths;
    const auto found =
        std::ranges::find_if(paths, [&](const QString &path) { return path.compare(file, Qt::CaseInsensitive) == 0; });
    return found == paths.end() ? Ranking() : view.ranking(FileIndex(found - paths.begin()));
}

} // namespace coffer::testing
