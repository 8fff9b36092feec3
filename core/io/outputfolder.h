#pragma once

#include "core/base/bytes.h"

#include <QSet>

#include <mutex>

namespace coffer {

/// Writes files at the places that a PlaceFinder gave, from any number of threads.
class OutputFolder
{
public:
    explicit OutputFolder(QString root);

    /// Makes the folder itself, and those above it.
    Result<void> create();

    /// The file gets its name only once `fill` has succeeded. For speed it is not flushed to the disk.
    Result<void> write(const QString &place, const std::function<Result<void>(const ByteSink &)> &fill);

private:
    Result<void> makeFolder(const QString &folder);

    QString m_root;
    bool m_mayHoldLeftovers = true;
    std::mutex m_mutex;
    QSet<QString> m_madeFolders;
};

} // namespace coffer
