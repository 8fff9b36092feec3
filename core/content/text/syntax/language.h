#pragma once

#include "core/content/text/syntax/token.h"

#include <QStringView>

namespace coffer {

/// A syntax that Coffer colours.
struct Language {
    QStringView name;
    QStringView extensions; ///< With blanks between them.
    /// Takes any text, however wrong, in time that grows with its length. Lines end in "\n".
    Tokens (*tokenize)(QStringView text);
};

/// Goes by content that leaves no doubt, then by the name, then by how the text starts. Null for plain text.
const Language *detectLanguage(QStringView text, QStringView path);

} // namespace coffer
