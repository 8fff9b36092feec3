#pragma once

#include "core/archive/source.h"
#include "core/io/filestamp.h"

#include <QVariantMap>

namespace coffer {

/// Content that waits to be saved.
struct NewContent {
    Source source;
    std::optional<FileStamp> stamp{}; ///< Of a file on disk, when it was chosen.
};

/// One entry of an archive that is being edited. What is not set here stays as its origin has it, byte for byte.
struct RevisedEntry {
    QString path;
    std::optional<EntryIndex> origin{}; ///< Nothing for an added entry.
    std::shared_ptr<const NewContent> content{};
    QVariantMap options{}; ///< Those that differ from the origin's or the format's own, by EntryOption::key.
    bool isRenamed = false;
    bool isRepositioned = false;

    bool hasNewName() const { return !origin || isRenamed; }
    bool operator==(const RevisedEntry &) const = default;
};

/// What an archive is to hold after editing. Formats without an order of their own keep this one.
using Revision = std::vector<RevisedEntry>;

} // namespace coffer
