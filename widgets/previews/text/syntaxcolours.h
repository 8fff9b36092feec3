#pragma once

#include "core/content/text/syntax/token.h"

#include <QTextLayout>

#include <span>

class QPalette;

namespace coffer {

/// The colours for `length` characters from `start`, counted from there. They change no width, so a row keeps its
/// place.
QList<QTextLayout::FormatRange> syntaxFormats(std::span<const Token> tokens, int start, int length,
                                              const QPalette &palette);

} // namespace coffer
