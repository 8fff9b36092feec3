#pragma once

#include "core/archive/finding.h"
#include "core/codecs/codepage.h"

namespace coffer {

/// What openmw.cfg says of where files come from.
struct OpenMwConfig {
    QStringList dataFolders; ///< Absolute, the weakest first. They need not exist.
    QStringList archives; ///< File names, the weakest first.
    QStringList filesRead;
    Findings findings;
};

/// Reads the files in turn, and those that their "config=" lines lead to. `home` is for paths such as "?userdata?".
Result<OpenMwConfig> readOpenMwConfig(const QStringList &paths, const QString &home, CodePage codePage = {});

/// The user's own openmw.cfg files that exist: native, Flatpak, macOS, Windows.
QStringList findOpenMwConfigs(const QString &home);

} // namespace coffer
