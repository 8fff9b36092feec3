#pragma once

#include "core/archive/archive.h"

#include <Coffer/archivereader.h>

namespace Coffer {

struct COFFER_NO_EXPORT ArchiveReader::Private {
    coffer::ArchivePtr archive;
    QString error;

    /// Null if there is no such entry.
    const coffer::Entry *find(qsizetype entry) const;
    bool stream(qsizetype entry, const coffer::ByteSink &sink);
};

} // namespace Coffer
