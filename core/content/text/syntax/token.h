#pragma once

#include <QtGlobal>

#include <vector>

namespace coffer {

enum class TokenKind : quint8 {
    Comment,
    String,
    Literal, ///< A number, or a word such as "true".
    Keyword, ///< Also a tag, or a section's heading.
    Name, ///< A key, an attribute or a type.
};

/// A stretch of text with a colour of its own. It may span lines.
struct Token {
    int start = 0;
    int end = 0;
    TokenKind kind{};
};

/// In the order of the text, and without overlaps.
using Tokens = std::vector<Token>;

} // namespace coffer
