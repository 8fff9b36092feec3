#pragma once

#include "core/archive/draft.h"
#include "core/formats/tes4/tes4layout.h"

namespace coffer::tes4 {

/// The flags of a new archive, as BSArch chooses them.
Header chooseHeader(Version version, const Draft &draft);

/// "0x0007 (folder names, file names, compressed)".
QString describeArchiveFlags(const Header &header);
QString describeContentFlags(const Header &header);

} // namespace coffer::tes4
