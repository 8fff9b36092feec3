#pragma once

#include "core/archive/archive.h"

namespace coffer {

/// Recognises an archive by its content, never by its extension, and reads its directory.
Result<ArchivePtr> openArchive(const QString &path, const OpenOptions &options = {});
Result<ArchivePtr> openArchive(const InputFile &file, const OpenOptions &options = {});

/// What archives are usually called, for file dialogs: "*.bsa".
QStringList archiveNamePatterns();

} // namespace coffer
