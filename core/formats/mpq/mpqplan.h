#pragma once

#include "core/formats/mpq/mpqwriter.h"

namespace coffer::mpq {

/// One block of a new archive.
struct PlannedFile {
    QString path;
    QByteArray name;
    Variant variant{};
    Source source{};
    Compression compression = Compression::None;
    bool isDeletionMarker = false;
    bool isSpecial = false;
    std::optional<Encryption> encryption{}; ///< Instead of the archive's.
};

/// A draft in the format's terms, without the special files that the writer makes.
struct WritePlan {
    std::vector<PlannedFile> files{};
    std::optional<Source> shuntData{};
    quint32 slotCount = 0;
    Findings findings{};
};

WritePlan planArchive(const Draft &draft, const WriteOptions &options);

PlannedFile specialFile(QByteArrayView name, Source content, Compression compression);
/// Of a hash table: the largest power of two below the format's bounds of 2^16 and 2^20.
quint32 mostSlots(Version version);
quint32 encryptionFlags(Encryption encryption);
quint64 sizeLimitOf(const WriteOptions &options);
/// Refuses a size that a block cannot hold.
Result<void> checkBlockSize(quint64 size, const QString &path);

} // namespace coffer::mpq
