#pragma once

#include "core/content/mesh/mesh.h"

/// Wavefront OBJ and its material library.
namespace coffer::obj {

/// `libraryName` is the file that holds materialsOf() the mesh.
QByteArray geometryOf(const Mesh &mesh, const QString &libraryName);
QByteArray materialsOf(const Mesh &mesh);

/// Where the library looks for a material's texture, from its own folder.
QString texturePath(const Material &material);

} // namespace coffer::obj
