#pragma once

#include "core/content/music/song.h"
#include "core/content/sheet/sheet.h"

namespace coffer {

/// The song's length, and a table of its tracks.
Sheet songSheet(const Song &song);

/// "3:42".
QString minutesText(qint64 milliseconds);

} // namespace coffer
