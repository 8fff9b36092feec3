#pragma once

#include "core/games/loadorder/orderbuilder.h"

namespace coffer {

/// The paths of the plugins in the data folder, by name.
QStringList installedPlugins(const OrderBuilder &order);

/// The paths of those that the game loads, in its order.
Result<QStringList> activePlugins(OrderBuilder &order, const IniSettings &ini);

} // namespace coffer
