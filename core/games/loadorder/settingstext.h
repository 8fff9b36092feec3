#pragma once

#include "core/codecs/codepage.h"

#include <QStringList>

namespace coffer {

/// The trimmed lines of an ini file or a list, without the empty ones. UTF-8 and UTF-16 are recognised; other text is
/// taken to be in `codePage`.
Result<QStringList> readSettingsLines(const QString &path, CodePage codePage = {});

/// The name of an archive or a plugin as a list has it, without quotes around it or a comment after it.
QString listedName(QStringView text);

/// `cause`, and what an editor would not show of the name that was not found.
QString withSpellingHint(const QString &cause, const QString &name);

} // namespace coffer
