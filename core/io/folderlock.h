#pragma once

#include "core/base/jobcontext.h"
#include "core/io/nativefile.h"

namespace coffer {

/// While it lives, no other Coffer holds one for the same folder. It locks the folder because a file's lock would not
/// survive the file's replacement. It leaves nothing on the disk, and ends with its process.
class FolderLock
{
public:
    /// Waits for its turn. Where the file system has no locks, it succeeds without one.
    static Result<FolderLock> acquire(const QString &folder, const JobContext &context);

private:
    FolderLock() = default;

    std::optional<NativeFile> m_folder;
};

} // namespace coffer
