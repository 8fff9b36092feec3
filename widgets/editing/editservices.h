#pragma once

#include <QString>

#include <functional>
#include <memory>

namespace coffer {

class JobMonitor;
class MessageBar;
class StagingArea;

/// What the editing of each tab needs from the window.
struct EditServices {
    JobMonitor *jobs;
    MessageBar *messages;
    /// For the copies that other programs work on.
    std::shared_ptr<StagingArea> staging;
    /// Whether any tab shows the archive at this path.
    std::function<bool(const QString &)> isOpen;
};

} // namespace coffer
