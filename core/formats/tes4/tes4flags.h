#pragma once

#include "core/archive/draft.h"
#include "core/formats/tes4/tes4layout.h"

namespace coffer::tes4 {

/// Where games differ in their flags.
struct FlagRules {
    quint32 always = 0;
    quint16 contentMask = 0xFFFF; ///< The content flags that the game has.
    bool embedsTextureNames = false; ///< In an archive of nothing but textures.
};

/// The flags of a new archive, as BSArch chooses them.
Header chooseHeader(Version version, const FlagRules &rules, const Draft &draft);

/// "0x0007 (folder names, file names, compressed)".
QString describeArchiveFlags(const Header &header);
QString describeContentFlags(const Header &header);

} // namespace coffer::tes4
