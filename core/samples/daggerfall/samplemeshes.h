#pragma once

#include "core/archive/draft.h"

/// Computed meshes in Daggerfall's format.
namespace coffer::samples {

constexpr int cottageId = 1001;
constexpr int towerId = 1002;
constexpr int obeliskId = 1003;
constexpr int cofferId = 41'800;
constexpr int passageId = 61'000;

/// The records of an ARCH3D.BSA.
Draft meshRecords();
/// The palette and the TEXTURE file that belong beside it.
Draft meshTextureFiles();

} // namespace coffer::samples
