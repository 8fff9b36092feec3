#pragma once

#include <QBrush>

class QPalette;

namespace coffer {

/// What lies behind a picture's transparent parts.
QBrush checkerboard(const QPalette &palette);

} // namespace coffer
