#pragma once

#include "core/archive/source.h"
#include "core/content/conversion.h"

namespace coffer {

struct ExtractItem {
    QString path; ///< Where it should go below the folder, with "/".
    Source source;
    std::optional<ContentFormat> format{}; ///< For a conversion, where it is known or the user has chosen it.
};

/// The entries under their own paths.
std::vector<ExtractItem> extractItems(const ArchivePtr &archive, std::span<const EntryIndex> entries);

enum class Convert {
    Nothing,
    RawSound, ///< Only sound that no other program would recognise.
    Everything, ///< Whatever has a common format.
};

struct ExtractOptions {
    QString folder;
    bool flat = false;
    Convert convert = Convert::Nothing;
};

enum class Resolution { Skip, Overwrite, KeepBoth };

/// Where every file will go. Between planning and extracting, the caller resolves the conflicts.
struct ExtractPlan {
    struct Target {
        ExtractItem item;
        std::optional<Conversion> conversion{};
        QString place{}; ///< Below the folder.
    };

    /// A target whose place is taken by a file on the disk.
    struct Conflict {
        size_t target;
        QString vacantPlace{};
        Resolution resolution = Resolution::Skip;
    };

    QString folder;
    std::vector<Target> targets{};
    std::vector<Conflict> conflicts{};
    std::vector<Error> failures{}; ///< Items that have no place.
    std::vector<Error> notices{}; ///< Names that had to be changed.

    void resolveAll(Resolution resolution);
};

struct ExtractReport {
    quint64 fileCount = 0;
    quint64 contentSize = 0;
    std::vector<Error> failures{};
    std::vector<Error> skipped{}; ///< As the user chose.
    std::vector<Error> notices{};
    bool wasCancelled = false;

    /// The failures as faults, and the rest as advice.
    Findings findings() const;
};

/// Looks at the folder, and at the start of whatever may be converted, but writes nothing.
Result<ExtractPlan> planExtraction(std::vector<ExtractItem> items, const ExtractOptions &options, JobContext &context);

/// Writes on all cores. A file that fails does so alone, and leaves nothing behind. After a cancel, the files that
/// were finished stay. Fails as a whole only if the folder cannot be made or the disk is too small.
Result<ExtractReport> extract(const ExtractPlan &plan, JobContext &context);

/// Hands one item's content to `sink`, converted if asked and possible. A notice names the companions that this leaves
/// out.
Result<void> streamItem(const ExtractItem &item, Convert convert, const ByteSink &sink, JobContext &context);

/// The item's file name once it is converted: "1042.wav".
QString convertedName(const ExtractItem &item, JobContext &context);
/// Writes one item, converted if possible, to a file of the user's choice.
Result<void> exportItem(const ExtractItem &item, const QString &path, JobContext &context);

} // namespace coffer
