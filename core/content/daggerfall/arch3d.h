#pragma once

#include "core/archive/source.h"
#include "core/content/mesh/mesh.h"

namespace coffer::daggerfall {

/// A record of ARCH3D.BSA, in the game's world units, with the textures that lie beside its archive.
Result<Mesh> readMesh(const Source &source, JobContext &context);

} // namespace coffer::daggerfall
