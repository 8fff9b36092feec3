#pragma once

#include "core/archive/source.h"

/// Records refer to others in their archive, and to files beside it. DOS ignored the case of names, and so do these.
namespace coffer::daggerfall {

constexpr QStringView meshArchiveName = u"ARCH3D.BSA";
constexpr QStringView blockArchiveName = u"BLOCKS.BSA";
constexpr QStringView mapArchiveName = u"MAPS.BSA";

/// The folder on disk that holds the source's archive, or the source itself. Empty if there is none.
QString diskFolderOf(const Source &source);

/// The path of a file or folder in `folder`; empty if there is none.
QString findOnDisk(const QString &folder, QStringView name);

/// The entry or loose file of this name in the same folder as `source`.
std::optional<Source> findSibling(const Source &source, const QString &name);

} // namespace coffer::daggerfall
