#include "widgets/browser/thumbnails/thumbnailcache.h"

#include "core/content/daggerfall/recordthumbnail.h"
#include "core/content/image/imagedecoders.h"
#include "core/content/image/thumbnail.h"

#include <QThread>

namespace coffer {

namespace {

/// Each may hold a whole picture that has no mips.
constexpr int mostWorkers = 4;
/// What an entry costs beside its pixels, so that those without any are bounded too.
constexpr qsizetype bookkeepingBytes = 512;

Result<Thumbnail> readThumbnail(const Source &source, int side, JobContext &context)
{
    COFFER_LET(format, detectFormat(source, context));
    if (!canOpenImage(format)) {
        COFFER_LET(drawing, daggerfall::makeRecordThumbnail(source, format, side, context));
        return Thumbnail{drawing};
    }
    COFFER_LET(file, openImage(source, format, context));
    COFFER_LET(image, makeThumbnail(*file, side, context));
    return Thumbnail{image, file->info()};
}

} // namespace

ThumbnailCache::ThumbnailCache(QObject *parent, quint64 capacity)
    : QObject(parent)
    , m_thumbnails(static_cast<qsizetype>(capacity))
    , m_workers(std::min(QThread::idealThreadCount(), mostWorkers))
{
}

void ThumbnailCache::setSubject(const ArchivePtr &archive, int side)
{
    if (archive == m_archive && side == m_side)
        return;
    request({});
    m_thumbnails.clear();
    m_archive = archive;
    m_side = side;
}

void ThumbnailCache::request(const std::vector<EntryIndex> &entries)
{
    m_queue.clear();
    std::ranges::copy_if(entries, std::back_inserter(m_queue), [this](EntryIndex entry) { return !find(entry); });
    for (Worker &worker : m_workers) {
        // Cancelled work is waited for, or a quick scroll would pile up threads.
        if (worker.entry && std::erase(m_queue, *worker.entry) == 0) {
            worker.task.cancel();
            worker.entry.reset();
        }
    }
    startWorkers();
}

bool ThumbnailCache::isBusy() const
{
    return std::ranges::any_of(m_workers, &BackgroundTask::isRunning, &Worker::task);
}

void ThumbnailCache::startWorkers()
{
    for (Worker &worker : m_workers) {
        if (!m_queue.empty() && !worker.task.isRunning()) {
            start(worker, m_queue.front());
            m_queue.pop_front();
        }
    }
}

void ThumbnailCache::start(Worker &worker, EntryIndex entry)
{
    const auto make = [source = Source::fromEntry(m_archive, entry), side = m_side](JobContext &context) {
        const Result<Thumbnail> thumbnail = readThumbnail(source, side, context);
        return thumbnail ? *thumbnail : Thumbnail{.failure = thumbnail.error().cause};
    };
    worker.entry = entry;
    worker.task.start(make, [this, &worker](const Thumbnail &thumbnail) {
        const std::optional<EntryIndex> wanted = std::exchange(worker.entry, std::nullopt);
        startWorkers();
        if (!wanted)
            return;
        m_thumbnails.insert(*wanted, new Thumbnail(thumbnail), thumbnail.image.sizeInBytes() + bookkeepingBytes);
        Q_EMIT arrived(*wanted);
    });
}

} // namespace coffer
