#include "core/games/loadorder/precedence.h"

#include "core/base/tr.h"
#include "core/games/loadorder/folderlisting.h"

#include <QDir>

#include <array>

namespace coffer {

namespace {

struct ReasonWording {
    const char *id;
    const char *text; ///< "%1" and "%2" are the files that bring the winner and the loser; both or neither appear.
};

// In the order of the enumerators.
constexpr std::array reasonWordings{
    ReasonWording{"only-copy", QT_TRANSLATE_NOOP("Coffer", "the only copy")},
    ReasonWording{"by-hand", QT_TRANSLATE_NOOP("Coffer", "you have arranged it so")},
    ReasonWording{"newer-archive", QT_TRANSLATE_NOOP("Coffer", "the newer archive wins")},
    ReasonWording{"same-date", QT_TRANSLATE_NOOP("Coffer", "the dates are equal; the later archive is assumed to win")},
    ReasonWording{"newer-loose-file", QT_TRANSLATE_NOOP("Coffer", "the loose file is newer than the archive")},
    ReasonWording{"older-loose-file", QT_TRANSLATE_NOOP("Coffer", "the loose file is not newer than the archive")},
    ReasonWording{"loose-file", QT_TRANSLATE_NOOP("Coffer", "loose files beat archives")},
    ReasonWording{"loose-files-off", QT_TRANSLATE_NOOP("Coffer", "the ini files do not let loose files beat archives")},
    ReasonWording{"later-folder", QT_TRANSLATE_NOOP("Coffer", "the later data folder wins")},
    ReasonWording{"listed-later", QT_TRANSLATE_NOOP("Coffer", "the archive that is listed later wins")},
    ReasonWording{"listed-first", QT_TRANSLATE_NOOP("Coffer", "the archive that is listed first wins")},
    ReasonWording{"later-plugin", QT_TRANSLATE_NOOP("Coffer", "%1 loads after %2")},
    ReasonWording{"earlier-plugin", QT_TRANSLATE_NOOP("Coffer", "%1 loads before %2, and the first archive wins")},
    ReasonWording{"same-plugin", QT_TRANSLATE_NOOP("Coffer", "one plugin loads both, in the order of their names")},
    ReasonWording{"plugin-after-list", QT_TRANSLATE_NOOP("Coffer", "a plugin's archive beats listed ones")},
    ReasonWording{"list-before-plugin", QT_TRANSLATE_NOOP("Coffer", "listed archives load first, and the first wins")},
    ReasonWording{"override-marker", QT_TRANSLATE_NOOP("Coffer", "an .override file lets the archive win")},
    ReasonWording{"higher-priority", QT_TRANSLATE_NOOP("Coffer", "the game gives this archive a higher priority")},
    ReasonWording{"assumed-order", QT_TRANSLATE_NOOP("Coffer", "the order is assumed, from the archives' names")},
    ReasonWording{"same-place", QT_TRANSLATE_NOOP("Coffer", "the name is there twice; the game may take either")},
    ReasonWording{"locale", QT_TRANSLATE_NOOP("Coffer", "the game's language beats the neutral copy")},
    ReasonWording{"deleted", QT_TRANSLATE_NOOP("Coffer", "a deletion marker removes the file")},
    ReasonWording{"patched", QT_TRANSLATE_NOOP("Coffer", "a patch file changes the copy below it")},
    ReasonWording{"nothing-to-patch", QT_TRANSLATE_NOOP("Coffer", "a patch file has no copy below it to change")},
    ReasonWording{"other-locale", QT_TRANSLATE_NOOP("Coffer", "a copy for another language does not count")},
    ReasonWording{"ignored-when-packed", QT_TRANSLATE_NOOP("Coffer", "the game ignores such a file in an archive")},
    ReasonWording{"unreachable", QT_TRANSLATE_NOOP("Coffer", "the archive's own look-up never arrives at it")},
    ReasonWording{"not-loaded", QT_TRANSLATE_NOOP("Coffer", "it is not loaded")},
};
static_assert(reasonWordings.size() == size_t(Reason::NotLoaded) + 1);

Result<std::vector<LayerIndex>> layersNamed(const LoadOrder &order, const QString &name)
{
    const QString key = fileNameKey(QDir::cleanPath(name));
    const QString path = QDir::cleanPath(QFileInfo(name).absoluteFilePath());
    std::vector<LayerIndex> found;
    for (LayerIndex index = 0; index < order.layers.size(); ++index) {
        const Layer &layer = order.layers[index];
        if (layer.path == path || fileNameKey(QDir::cleanPath(layer.name)) == key
            || (layer.isLoose() && key == u"loose"))
            found.push_back(index);
    }
    if (found.empty())
        return Error{ErrorCode::InvalidOption, Tr::tr("there is no archive or data folder called \"%1\"").arg(name)};
    return found;
}

bool goesByDate(const LoadOrder &order, const Contender &a, const Contender &b)
{
    const auto [upper, lower] = std::ranges::minmax(a, b, {}, &Contender::position);
    return order.rules->loose == LoadRules::Loose::IfNewer && !upper.place.isMoved
        && order.layers[upper.place.layer].isLoose() && !order.layers[lower.place.layer].isLoose();
}

Reason whyArchiveFirst(const LoadRules &rules, const Layer &winner, const Layer &loser)
{
    using enum Layer::Origin;
    if (rules.winner == LoadRules::Winner::Newest)
        return winner.modified == loser.modified ? Reason::SameDate : Reason::NewerArchive;
    if (winner.hasOverrideMarker)
        return Reason::OverrideMarker;
    const bool firstWins = rules.winner == LoadRules::Winner::First;
    if (winner.origin == Plugin && loser.origin == Plugin) {
        if (winner.namedBy == loser.namedBy)
            return Reason::SamePlugin;
        return firstWins ? Reason::EarlierPlugin : Reason::LaterPlugin;
    }
    if (winner.origin == Plugin || loser.origin == Plugin)
        return firstWins ? Reason::ListBeforePlugin : Reason::PluginAfterList;
    if (winner.origin == Assumed && loser.origin == Assumed)
        return Reason::AssumedOrder;
    if (winner.origin == Game)
        return Reason::HigherPriority;
    return firstWins ? Reason::ListedFirst : Reason::ListedLater;
}

} // namespace

Arrangement arrangementOf(const LoadOrder &order)
{
    Arrangement arrangement;
    for (LayerIndex index = 0; index < order.layers.size(); ++index)
        arrangement.push_back({index, order.layers[index].isLoaded()});
    return arrangement;
}

void moveByHand(Arrangement &arrangement, size_t from, size_t to)
{
    LayerPlace place = arrangement.at(from);
    place.isMoved = true;
    arrangement.erase(arrangement.begin() + from);
    arrangement.insert(arrangement.begin() + to, place);
}

Result<Arrangement> arrangeByName(const LoadOrder &order, const QStringList &preferred, const QStringList &without)
{
    Arrangement arrangement = arrangementOf(order);
    for (const QString &name : without) {
        COFFER_LET(layers, layersNamed(order, name));
        for (const LayerIndex layer : layers)
            arrangement[layer].isOn = false;
    }
    size_t top = 0;
    for (const QString &name : preferred) {
        COFFER_LET(layers, layersNamed(order, name));
        for (const LayerIndex layer : layers) {
            const auto place = std::ranges::find(arrangement, layer, &LayerPlace::layer);
            if (place->isMoved)
                continue;
            place->isOn = true;
            moveByHand(arrangement, place - arrangement.begin(), top++);
        }
    }
    return arrangement;
}

QString reasonId(Reason reason)
{
    return QString::fromLatin1(reasonWordings.at(size_t(reason)).id);
}

QString reasonText(Reason reason, const Layer &winner, const Layer &loser)
{
    const QString text = Tr::tr(reasonWordings.at(size_t(reason)).text);
    return text.contains(u"%1") ? text.arg(winner.namedBy, loser.namedBy) : text;
}

bool losesByDate(const LoadOrder &order, const Contender &loose, const Contender &packed)
{
    return order.layers[loose.place.layer].isLoose() && goesByDate(order, loose, packed)
        && loose.modified <= packed.modified;
}

Reason whyFirst(const LoadOrder &order, const Contender &winner, const Contender &loser)
{
    const Layer &first = order.layers[winner.place.layer];
    const Layer &second = order.layers[loser.place.layer];
    if (&first == &second)
        return Reason::SameLayer;
    if (goesByDate(order, winner, loser))
        return first.isLoose() ? Reason::NewerLooseFile : Reason::OlderLooseFile;
    if (winner.place.layer > loser.place.layer || !first.isLoaded() || !second.isLoaded())
        return Reason::ByHand;
    if (first.isLoose() && second.isLoose())
        return Reason::LaterFolder;
    if (first.isLoose())
        return order.rules->loose == LoadRules::Loose::IfNewer ? Reason::ByHand : Reason::LooseFile;
    return second.isLoose() ? Reason::LooseFilesOff : whyArchiveFirst(*order.rules, first, second);
}

} // namespace coffer
