#pragma once

#include "core/base/result.h"

#include <QFile>
#include <QLockFile>

#include <memory>
#include <mutex>

namespace coffer::portable {

/// What a NativeFile's handle points to. Windows neither renames nor replaces a file that Qt has open, and yet an open
/// archive must outlive its own saving. So all open files are known, and step aside for a rename.
class OpenFile
{
public:
    OpenFile(const QString &path, QIODevice::OpenMode mode);
    Q_DISABLE_COPY_MOVE(OpenFile)
    ~OpenFile();

    /// Atomic. Those who have `from` open follow it; those who have `to` open keep its content, under a hidden name.
    static Result<void> renameOver(const QString &from, const QString &to);

    /// Held while any of the rest is used.
    std::mutex mutex;
    /// Not open for a folder.
    QFile file;
    bool wasReplaced = false;
    std::unique_ptr<QLockFile> folderLock;

private:
    void reopenAt(const QString &path);

    QIODevice::OpenMode m_mode;
};

Error readError(const QString &reason, ErrorCode code = ErrorCode::Io);
Error writeError(const QString &reason, ErrorCode code = ErrorCode::Io);
Error writeError(const std::error_code &failure);

} // namespace coffer::portable
