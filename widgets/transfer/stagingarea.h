#pragma once

#include "core/base/result.h"

#include <QLockFile>
#include <QTemporaryDir>

#include <mutex>

namespace coffer {

/// A private folder for files that are dragged or copied out. Receivers read them whenever they like, so they stay
/// until this is destroyed. It lies in the user's cache, since /tmp may be memory and is hidden from sandboxed
/// programs.
class StagingArea
{
public:
    /// The path of a folder that no earlier call has given. Any thread may ask.
    Result<QString> newFolder();

    /// Removes what crashed instances have left, and nothing of those that are running.
    static void sweep();

private:
    std::mutex m_mutex;
    std::unique_ptr<QLockFile> m_lock;
    std::unique_ptr<QTemporaryDir> m_home;
    int m_folderCount = 0;
};

} // namespace coffer
