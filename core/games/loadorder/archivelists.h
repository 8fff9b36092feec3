#pragma once

#include "core/games/loadorder/orderbuilder.h"

/// The schemes in which plugins play no part.
namespace coffer {

void addFixedArchives(OrderBuilder &order);
Result<void> addNumberedArchives(OrderBuilder &order);
Result<void> addOpenMwLayers(OrderBuilder &order);

} // namespace coffer
