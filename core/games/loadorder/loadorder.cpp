#include "core/games/loadorder/loadorder.h"

#include "core/base/tr.h"
#include "core/games/loadorder/archivelists.h"
#include "core/games/loadorder/pluginarchives.h"

namespace coffer {

namespace {

Result<void> addLayers(OrderBuilder &order)
{
    switch (order.rules().scheme) {
    case LoadRules::Scheme::Numbered:
        return addNumberedArchives(order);
    case LoadRules::Scheme::OpenMw:
        return addOpenMwLayers(order);
    case LoadRules::Scheme::Plugins:
        return addListedAndPluginArchives(order);
    case LoadRules::Scheme::Fixed:
        break;
    }
    addFixedArchives(order);
    return {};
}

} // namespace

QString Layer::originText() const
{
    switch (origin) {
    case Origin::DataFolder:
        return Tr::tr("a data folder");
    case Origin::Game:
        return Tr::tr("loaded by the game itself");
    case Origin::Assumed:
        return Tr::tr("assumed to be loaded");
    case Origin::List:
    case Origin::PluginIni:
        return Tr::tr("listed in %1").arg(namedBy);
    case Origin::Plugin:
        return Tr::tr("loaded by %1").arg(namedBy);
    case Origin::None:
        break;
    }
    return Tr::tr("not loaded: %1").arg(whyNotLoaded);
}

Result<LoadOrder> readLoadOrder(const LoadRequest &request)
{
    OrderBuilder order(request);
    COFFER_TRY(addLayers(order));
    return order.finish();
}

} // namespace coffer
