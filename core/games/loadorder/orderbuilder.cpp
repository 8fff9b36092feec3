#include "core/games/loadorder/orderbuilder.h"

#include "core/archive/entrypath.h"
#include "core/archive/pathfilter.h"
#include "core/base/tr.h"
#include "core/games/loadorder/settingstext.h"
#include "core/io/filestamp.h"

#include <QDir>

namespace coffer {

qint64 modificationTime(const QString &path)
{
    constexpr qint64 nanosecondsPerSecond = 1'000'000'000;
    return FileStamp::of(path).value_or(FileStamp()).modified / nanosecondsPerSecond;
}

OrderBuilder::OrderBuilder(const LoadRequest &request)
    : m_request(request)
    , m_data(request.dataFolder)
    , m_order{&request.rules, request.dataFolder, request.locale}
{
}

Result<IniSettings> OrderBuilder::readInis()
{
    IniSettings settings;
    for (const QString &path : m_request.settings.inis) {
        COFFER_TRY(settings.read(path, m_request.codePage));
        noteRead(path);
    }
    return settings;
}

void OrderBuilder::warn(ErrorCode code, const QString &cause, const QString &file)
{
    report(Finding::advice({code, cause, file}));
}

void OrderBuilder::warnOfMissing(const QString &name, const QString &listName)
{
    warn(ErrorCode::NotFound, withSpellingHint(Tr::tr("listed in %1, but missing").arg(listName), name),
         m_data.folder() + u'/' + name);
}

void OrderBuilder::addDataFolder(const QString &folder)
{
    std::erase_if(m_folders, [&](const Layer &layer) { return layer.path == folder; });
    m_folders.push_back({folder, Tr::tr("Loose files"), Layer::Origin::DataFolder});
}

Layer OrderBuilder::archiveLayer(const QString &path, Layer::Origin origin, const QString &namedBy) const
{
    const QString name = QFileInfo(path).fileName();
    const QString &marker = rules().overrideMarker;
    const bool isMarked = !marker.isEmpty() && !m_data.find(entrypath::withExtension(name, marker)).isEmpty();
    return {path, name, origin, namedBy, modificationTime(path), isMarked, !stockAmong({path}).isEmpty()};
}

void OrderBuilder::load(const QString &path, Layer::Origin origin, const QString &namedBy)
{
    if (!m_decided.contains(path))
        m_loaded.push_back(archiveLayer(path, origin, namedBy));
    m_decided << path;
}

void OrderBuilder::loadListed(const QString &name, Layer::Origin origin, const QString &listName)
{
    if (name.isEmpty())
        return;
    const bool hasFolder = entrypath::normalized(name).contains(u'/');
    if (const QString path = hasFolder ? findIgnoringCase(m_data.folder(), name) : m_data.find(name); !path.isEmpty())
        load(path, origin, listName);
    else
        warnOfMissing(name, listName);
}

void OrderBuilder::leaveOut(const QString &path, const QString &why)
{
    if (m_decided.contains(path))
        return;
    m_decided << path;
    m_leftOut.push_back(archiveLayer(path, Layer::Origin::None, {}));
    m_leftOut.back().whyNotLoaded = why;
    warn(ErrorCode::Unsupported, Tr::tr("present, but not loaded: %1").arg(why), path);
}

QStringList OrderBuilder::undecided(const FolderListing &folder) const
{
    QStringList paths = folder.matching(rules().archivePatterns);
    paths.removeIf([this](const QString &path) { return m_decided.contains(path); });
    return paths;
}

QStringList OrderBuilder::stockAmong(const QStringList &paths) const
{
    QStringList stock;
    for (const QString &glob : rules().stockArchives) {
        const auto matches = [filter = PathFilter::glob(glob)](const QString &path) {
            return filter.matches(entrypath::fileName(path));
        };
        stock.removeIf(matches);
        std::ranges::copy_if(paths, std::back_inserter(stock), matches);
    }
    return stock;
}

void OrderBuilder::putStrongestArchiveFirst()
{
    if (rules().winner == LoadRules::Winner::First) {
        const auto unmarked = std::ranges::stable_partition(m_loaded, &Layer::hasOverrideMarker);
        if (unmarked.begin() != m_loaded.begin())
            assume(Tr::tr("JIP LN NVSE is taken to be installed, which makes the .%1 files count")
                       .arg(rules().overrideMarker));
        std::reverse(m_loaded.begin(), unmarked.begin());
        return;
    }
    std::ranges::reverse(m_loaded);
    if (rules().winner == LoadRules::Winner::Newest)
        std::ranges::stable_sort(m_loaded, std::greater(), &Layer::modified);
}

LoadOrder OrderBuilder::finish()
{
    putStrongestArchiveFirst();
    std::ranges::reverse(m_folders);
    if (m_folders.size() > 1) {
        // Mods often end in the same "Data Files" or "00 Core", so such a name needs the folder above it.
        QHash<QString, int> uses;
        for (const Layer &folder : m_folders)
            ++uses[folder.path.section(u'/', -1)];
        for (Layer &folder : m_folders)
            folder.name = folder.path.section(u'/', uses[folder.path.section(u'/', -1)] > 1 ? -2 : -1) + u'/';
    }

    std::vector<Layer> &layers = m_order.layers;
    layers = m_loaded;
    layers.insert(m_order.areLooseFilesOff ? layers.end() : layers.begin(), m_folders.begin(), m_folders.end());
    layers.insert(layers.end(), m_leftOut.begin(), m_leftOut.end());
    return m_order;
}

} // namespace coffer
