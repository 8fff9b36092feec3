#include "widgets/editing/watchedcopy.h"

#include <QFileInfo>

namespace coffer {

using namespace std::chrono_literals;

WatchedCopy::WatchedCopy(QString path, QObject *parent)
    : QObject(parent)
    , m_path(std::move(path))
    , m_known(FileStamp::of(m_path))
    , m_watcher({m_path, QFileInfo(m_path).path()})
{
    m_quiet.setSingleShot(true);
    m_quiet.setInterval(250ms);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_quiet, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, &m_quiet, qOverload<>(&QTimer::start));
    connect(&m_quiet, &QTimer::timeout, this, &WatchedCopy::look);
}

void WatchedCopy::resume()
{
    m_known = FileStamp::of(m_path);
    m_isPaused = false;
}

void WatchedCopy::look()
{
    const std::optional<FileStamp> stamp = FileStamp::of(m_path);
    // A file that was replaced is no longer watched.
    if (stamp && m_watcher.files().isEmpty())
        m_watcher.addPath(m_path);
    if (m_isPaused || !stamp || stamp == m_known)
        return;
    // The program is taken to have finished once two looks agree.
    if (std::exchange(m_lastSeen, stamp) != stamp) {
        m_quiet.start();
        return;
    }
    m_isPaused = true;
    Q_EMIT changed();
}

} // namespace coffer
