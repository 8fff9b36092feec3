#pragma once

#include "core/content/conversion.h"

namespace coffer::daggerfall {

/// Meshes to OBJ, songs to MIDI, and the other records to CSV.
std::optional<Conversion> findRecordConversion(ContentFormat format, const ArchiveOpener &opener);

} // namespace coffer::daggerfall
