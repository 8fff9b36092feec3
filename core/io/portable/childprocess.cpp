#include "core/io/childprocess.h"

#include "core/base/tr.h"

#include <QFileInfo>
#include <QProcess>
#include <QSemaphore>
#include <QThread>

#include <bit>

namespace coffer {

namespace {

/// A QProcess belongs to one thread, so it gets one of its own. That has no event loop, which would read the program's
/// output ahead without bound.
class ProcessThread final : public QThread
{
public:
    using Task = std::function<void(QProcess &)>;

    ProcessThread() { start(); }
    Q_DISABLE_COPY_MOVE(ProcessThread)

    ~ProcessThread() override
    {
        m_task = nullptr;
        m_taskGiven.release();
        wait();
    }

    /// Returns when it is done.
    void perform(const Task &task)
    {
        m_task = &task;
        m_taskGiven.release();
        m_taskDone.acquire();
    }

protected:
    void run() override
    {
        QProcess process;
        for (m_taskGiven.acquire(); m_task; m_taskGiven.acquire()) {
            (*m_task)(process);
            m_taskDone.release();
        }
        process.kill();
        process.waitForFinished();
    }

private:
    const Task *m_task = nullptr;
    QSemaphore m_taskGiven;
    QSemaphore m_taskDone;
};

ProcessThread *threadOf(qint64 id)
{
    return std::bit_cast<ProcessThread *>(static_cast<qintptr>(id));
}

} // namespace

Result<std::unique_ptr<ChildProcess>> ChildProcess::start(const QString &program)
{
    std::unique_ptr<ChildProcess> child(new ChildProcess);
    child->m_id = std::bit_cast<qintptr>(new ProcessThread);
    Result<void> started;
    threadOf(child->m_id)->perform([&](QProcess &process) {
        // KArchive's warnings quote names, which could steer a terminal.
        process.setStandardErrorFile(QProcess::nullDevice());
        process.start(program, {});
        if (!process.waitForStarted())
            started = Error{QFileInfo::exists(program) ? ErrorCode::Io : ErrorCode::NotFound, process.errorString()};
    });
    COFFER_TRY(started);
    return child;
}

ChildProcess::~ChildProcess()
{
    std::ignore = m_line; // Only a POSIX system has a use for it.
    delete threadOf(m_id);
}

std::optional<size_t> ChildProcess::read(MutableByteView target, std::chrono::milliseconds wait) const
{
    std::optional<size_t> passed;
    threadOf(m_id)->perform([&](QProcess &process) {
        if (process.bytesAvailable() == 0)
            process.waitForReadyRead(static_cast<int>(wait.count()));
        const qint64 count = process.read(reinterpret_cast<char *>(target.data()), std::ssize(target));
        if (count > 0 || (count == 0 && process.state() == QProcess::Running))
            passed = count;
    });
    return passed;
}

std::optional<size_t> ChildProcess::write(ByteView bytes, std::chrono::milliseconds wait) const
{
    std::optional<size_t> passed;
    threadOf(m_id)->perform([&](QProcess &process) {
        // QProcess would take any amount, so it gets more only once the program has taken the last.
        while (process.bytesToWrite() > 0 && process.waitForBytesWritten(static_cast<int>(wait.count()))) {
        }
        if (process.state() != QProcess::Running)
            return;
        const qint64 count = process.bytesToWrite() > 0 ? 0 : process.write(asChars(bytes).data(), std::ssize(bytes));
        if (count >= 0)
            passed = count;
    });
    return passed;
}

QString ChildProcess::stop() // NOLINT(readability-make-member-function-const): it is not in the other half
{
    QString ending;
    threadOf(m_id)->perform([&](QProcess &process) {
        process.kill();
        process.waitForFinished();
        ending = Tr::tr("exit status %1").arg(process.exitCode());
    });
    return ending;
}

} // namespace coffer
