#pragma once

#include "core/io/filestamp.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace coffer {

/// Tells when another program has finished changing a file, whether it writes into the file or replaces it.
class WatchedCopy : public QObject
{
    Q_OBJECT

public:
    WatchedCopy(QString path, QObject *parent);

    const QString &path() const { return m_path; }
    /// Watches for a change to the file as it is now. Until then, changed() is not sent again.
    void resume();

Q_SIGNALS:
    void changed();

private:
    void look();

    QString m_path;
    std::optional<FileStamp> m_known;
    std::optional<FileStamp> m_lastSeen;
    bool m_isPaused = false;
    QFileSystemWatcher m_watcher;
    QTimer m_quiet;
};

} // namespace coffer
