#include "core/jobs/packing/dataroot.h"

#include "core/archive/entrypath.h"
#include "core/games/plugin.h"

#include <QDir>

namespace coffer::packing {

namespace {

constexpr int deepestRoot = 4;

/// These never lie within another of a game's folders, and hardly elsewhere on a disk.
bool isSureSign(QStringView folder)
{
    static const QStringList sure{u"meshes"_s, u"textures"_s};
    return sure.contains(folder, Qt::CaseInsensitive);
}

/// Leaves aside names that a folder may well have for other reasons.
bool isSign(QStringView folder, const QStringList &knownFolders)
{
    static const QStringList everyday{u"source"_s, u"misc"_s, u"space"_s, u"programs"_s};
    return knownFolders.contains(folder, Qt::CaseInsensitive) && !everyday.contains(folder, Qt::CaseInsensitive);
}

bool isDataFolder(const QString &root)
{
    const QString name = root.section(u'/', -2, -2).toLower();
    return name == u"data" || name == u"data files";
}

/// The path of the source from the game's folder that it lies in, such as "meshes/armor/".
QString placeOnDisk(const QString &folder, const QStringList &knownFolders)
{
    const QStringList names = QDir::cleanPath(QFileInfo(folder).absoluteFilePath()).split(u'/');
    // Outermost first, since "textures/interface" is no "interface". A sign that is not sure counts only for the folder
    // itself or right below the data folder, or else a home folder's "Music" would.
    const qsizetype last = names.size() - 1;
    for (qsizetype i = std::max<qsizetype>(1, last - deepestRoot); i <= last; ++i) {
        const bool counts = i == last || isDataFolder(names[i - 1] + u'/');
        if (isSureSign(names[i]) || (counts && isSign(names[i], knownFolders)))
            return names.sliced(i).join(u'/') + u'/';
    }
    return {};
}

/// The shallowest folders, each with its final slash, that hold one of the game's folders. Just "" if the top does.
QStringList candidateRoots(const Draft &draft, const QStringList &knownFolders)
{
    QStringList roots;
    int rootDepth = deepestRoot;
    for (const DraftEntry &entry : draft) {
        qsizetype start = 0;
        for (int depth = 0; depth <= rootDepth; ++depth) {
            const qsizetype slash = entry.path.indexOf(u'/', start);
            if (slash < 0)
                break;
            const QStringView name = QStringView(entry.path).sliced(start, slash - start);
            if (depth == 0 && knownFolders.contains(name, Qt::CaseInsensitive))
                return {QString()};
            if (isSign(name, knownFolders)) {
                if (std::exchange(rootDepth, depth) > depth)
                    roots.clear();
                if (roots.isEmpty() || !entry.path.startsWith(roots.last()))
                    roots << entry.path.first(start);
                break;
            }
            start = slash + 1;
        }
    }
    roots.removeDuplicates();
    roots.removeIf([](const QString &root) { return root.startsWith(u"__MACOSX/") || root.startsWith(u'.'); });
    return roots;
}

bool looksLikeDataFolder(const Draft &draft)
{
    return std::ranges::any_of(draft, [](const DraftEntry &entry) {
        const qsizetype slash = entry.path.indexOf(u'/');
        return slash < 0 ? isPluginName(entry.path) : isSureSign(QStringView(entry.path).first(slash));
    });
}

/// "skse/plugins/x/textures" holds a known name too. A real data folder is named so, or holds all the game data.
bool isPlausibleRoot(const QString &root, const Draft &draft)
{
    return isDataFolder(root) || std::ranges::none_of(draft, [&](const DraftEntry &entry) {
               return !entry.path.startsWith(root) && isPluginName(entry.path);
           });
}

} // namespace

QString DataRoot::apply(const QString &path) const
{
    // A readme beside "MyMod/Data" loses "MyMod/" too.
    QStringView cut = above;
    while (!path.startsWith(cut))
        cut = cut.first(cut.chopped(1).lastIndexOf(u'/') + 1);
    return below + path.sliced(cut.size());
}

DataRoot findDataRoot(const GatheredSource &source, const QStringList &knownFolders)
{
    const Draft &draft = source.scan.draft;
    if (!source.choice.into.isEmpty())
        return {.below = source.choice.into + u'/'};
    if (knownFolders.isEmpty() || draft.empty())
        return {};

    using enum GatheredSource::Kind;
    const QStringList roots = candidateRoots(draft, knownFolders);
    const bool holdsDataFolder = std::ranges::any_of(roots, isDataFolder);
    if (source.kind != Archive && !holdsDataFolder && !looksLikeDataFolder(draft)) {
        const QString folder = source.kind == File ? QFileInfo(source.choice.path).path() : source.choice.path;
        if (const QString place = placeOnDisk(folder, knownFolders); !place.isEmpty())
            return {.below = place};
    }

    if (std::ranges::count_if(roots, isDataFolder) == 1)
        return {.above = *std::ranges::find_if(roots, isDataFolder)};
    if (roots.size() > 1)
        return {.rivals = roots};
    return roots.size() == 1 && isPlausibleRoot(roots.first(), draft) ? DataRoot{.above = roots.first()} : DataRoot();
}

QString dataFolderAbove(const GatheredSource &source, const QStringList &knownFolders)
{
    const qsizetype levels = source.choice.into.isEmpty() ? findDataRoot(source, knownFolders).below.count(u'/') : 0;
    if (levels == 0)
        return {};
    const QString up = u"/.."_s.repeated(source.kind == GatheredSource::Kind::File ? levels + 1 : levels);
    return QDir::cleanPath(QFileInfo(source.choice.path).absoluteFilePath() + up);
}

} // namespace coffer::packing
