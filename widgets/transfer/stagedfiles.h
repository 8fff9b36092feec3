#pragma once

#include "core/jobs/extract.h"
#include "widgets/common/backgroundtask.h"
#include "widgets/transfer/stagingarea.h"

#include <QEventLoop>
#include <QPointer>
#include <QUrl>

#include <future>

namespace coffer {

/// A selection on its way into the staging area. Its URLs are known long before its files are whole.
class StagedFiles : public QObject
{
    Q_OBJECT

public:
    /// Starts at once, on `task`.
    StagedFiles(std::vector<ExtractItem> items, Convert convert, const std::shared_ptr<StagingArea> &area,
                BackgroundTask *task, QObject *parent = nullptr);

    /// The files and folders at the top; always the same. Waits only until the names are settled.
    QList<QUrl> urls() const { return m_urls.get(); }

    bool isFinished() const { return m_isFinished; }
    /// Whether at least one file arrived, and none is missing because of a cancel.
    bool isUsable() const { return m_isUsable; }
    void cancel();
    /// Keeps the window painting meanwhile.
    void waitUntilFinished(QEventLoop::ProcessEventsFlags flags) const;

Q_SIGNALS:
    void finished(const coffer::Result<coffer::ExtractReport> &report);

private:
    QPointer<BackgroundTask> m_task;
    std::shared_future<QList<QUrl>> m_urls;
    bool m_isFinished = false;
    bool m_isUsable = false;
};

} // namespace coffer
