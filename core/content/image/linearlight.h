#pragma once

#include <QtGlobal>

namespace coffer {

/// The sRGB level, from 0 to 255, that shows a half float of linear light. Values outside 0 to 1 are clamped.
int displayLevel(quint16 half);

/// The same without the sRGB curve.
int linearLevel(quint16 half);

} // namespace coffer
