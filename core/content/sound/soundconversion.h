#pragma once

#include "core/content/conversion.h"

namespace coffer {

/// From compressed sound to plain WAV. A FUZ file is split into its audio, which stays xWMA where it is that, and its
/// lip-sync data.
std::optional<Conversion> findSoundConversion(const Source &source, ContentFormat format, JobContext &context);

} // namespace coffer
