#pragma once

#include "core/archive/source.h"

#include <QHash>

/// A few megabytes can unpack to terabytes, as when all entries share one block of zeros. A job that would read on for
/// days asks here first.
namespace coffer {

/// The most that one job unpacks from an archive of that size: 1,024 times as much, and at least 64 GiB.
quint64 expansionLimit(quint64 archiveSize);

/// Refuses `unpackedSize` bytes from `file` if they are past its limit.
Result<void> checkExpansion(const InputFile &file, quint64 unpackedSize);

/// For a job that reads all entries.
Result<void> checkExpansion(const Archive &archive);

/// How much reading the source can give. That is nothing for an entry which is past the limit by itself: it is most
/// likely damaged, and fails alone when it is read.
quint64 readableSize(const Source &source);

/// For a job that reads some entries, of any archives.
class ExpansionTally
{
public:
    /// Fails once the sources from one archive are past its limit.
    Result<void> add(const Source &source);

private:
    QHash<const Archive *, quint64> m_sizes;
};

} // namespace coffer
