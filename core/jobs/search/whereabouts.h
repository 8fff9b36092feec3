#pragma once

#include "core/archive/source.h"

namespace coffer {

/// The details of a file that is listed away from its archive or folder, beginning with where it lies.
Properties whereabouts(const Source &source);

} // namespace coffer
