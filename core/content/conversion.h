#pragma once

#include "core/content/contenttype.h"

namespace coffer {

/// Opens the archive at a path on disk. The registry of formats lies in a later layer, so the caller passes it in.
using ArchiveOpener = std::function<Result<ArchivePtr>(const QString &path)>;

/// A file that a converted one refers to by name, such as a mesh's materials.
struct Companion {
    QString path; ///< From the converted file's folder. Companions of one archive with the same path are the same.
    std::function<Result<void>(const ByteSink &, JobContext &)> write;
    /// `path` is only an extension, and the name is that of the converted file.
    bool isNamesake = false;
};

/// A way to write content in a format that other programs open.
struct Conversion {
    QString extension; ///< Of the result: "wav".
    std::function<Result<void>(const Source &, const ByteSink &, JobContext &)> write;
    /// Null where the result stands alone.
    Result<std::vector<Companion>> (*companions)(const Source &, JobContext &) = nullptr;
    /// The old extension tells records apart, as in "MAPNAMES.017".
    bool keepsOldExtension = false;

    /// "a.png" for "a.dds", but "MAPNAMES.017.csv" for "MAPNAMES.017".
    QString convertedPath(const QString &path) const;
};

/// Nothing where the bytes already are a common format, or where none exists. With `opener`, a conversion may take
/// names from a neighbouring archive.
std::optional<Conversion> findConversion(ContentFormat format, const ArchiveOpener &opener = {});
/// The same with sounds, for which the format alone does not tell: a WAV file may hold ADPCM.
std::optional<Conversion> findConversion(const Source &source, ContentFormat format, JobContext &context,
                                         const ArchiveOpener &opener = {});

} // namespace coffer
