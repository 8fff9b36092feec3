#pragma once

#include "core/codecs/codepage.h"

namespace coffer {

/// The legacy code page that suits the text's letters best, and Windows-1252 if none stands out.
CodePage guessCodePage(QByteArrayView text);

/// The legacy code page for a charset's name. For an ISO name, that is Windows's page for the same languages.
std::optional<CodePage> codePageForCharset(const QString &name);

} // namespace coffer
