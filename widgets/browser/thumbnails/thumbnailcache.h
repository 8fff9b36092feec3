#pragma once

#include "core/archive/archive.h"
#include "core/content/image/imagefile.h"
#include "widgets/common/backgroundtask.h"

#include <QCache>

#include <deque>

namespace coffer {

struct Thumbnail {
    QImage image{}; ///< Null where there is nothing to show.
    ImageInfo info{}; ///< Has no valid size unless the entry is a picture.
    QString failure{}; ///< As an Error's cause.
};

/// Makes the thumbnails of an archive's entries in the background, and keeps those that were used last.
class ThumbnailCache : public QObject
{
    Q_OBJECT

public:
    static constexpr quint64 usualCapacity = 128_MiB;

    explicit ThumbnailCache(QObject *parent = nullptr, quint64 capacity = usualCapacity);

    /// Forgets everything if either is new. `side` is in device pixels.
    void setSubject(const ArchivePtr &archive, int side);
    /// Replaces what was asked for before, and stops the work on whatever is no longer wanted. The first comes first.
    void request(const std::vector<EntryIndex> &entries);

    /// Null until it has been made. Valid until the event loop runs again.
    const Thumbnail *find(EntryIndex entry) const { return m_thumbnails.object(entry); }
    quint64 byteCount() const { return m_thumbnails.totalCost(); }
    bool isBusy() const;

Q_SIGNALS:
    void arrived(coffer::EntryIndex entry);

private:
    struct Worker {
        BackgroundTask task;
        std::optional<EntryIndex> entry; ///< Nothing once its result is no longer wanted.
    };

    void startWorkers();
    void start(Worker &worker, EntryIndex entry);

    ArchivePtr m_archive;
    int m_side = 0;
    QCache<EntryIndex, Thumbnail> m_thumbnails;
    std::deque<EntryIndex> m_queue;
    std::vector<Worker> m_workers;
};

} // namespace coffer
