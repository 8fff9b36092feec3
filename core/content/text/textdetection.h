#pragma once

#include "core/base/bytes.h"
#include "core/content/text/textencoding.h"

namespace coffer {

struct DetectedEncoding {
    enum class Evidence {
        ByteOrderMark,
        Structure, ///< The bytes follow the rules of UTF-8 or UTF-16, which other text hardly does by chance.
        Declaration, ///< The XML or HTML says so.
        Guess,
    };

    TextEncoding encoding;
    Evidence evidence = Evidence::Structure;
};

/// Whether content that starts with these bytes is text, in any encoding.
bool looksLikeText(ByteView start);

/// `bytes` may end within a character.
DetectedEncoding detectEncoding(ByteView bytes);

} // namespace coffer
