#pragma once

#include "core/content/text/syntax/token.h"

#include <QStringView>

namespace coffer {

/// With the comments that many games allow.
Tokens tokenizeJson(QStringView text);
Tokens tokenizeLua(QStringView text);
/// Warcraft III's scripts, with the words that vJASS adds.
Tokens tokenizeJass(QStringView text);

} // namespace coffer
