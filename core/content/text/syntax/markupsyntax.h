#pragma once

#include "core/content/text/syntax/token.h"

#include <QStringView>

namespace coffer {

Tokens tokenizeXml(QStringView text);
Tokens tokenizeIni(QStringView text);

} // namespace coffer
