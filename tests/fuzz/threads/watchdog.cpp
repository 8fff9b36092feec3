// Qt Test's watchdog is a QThread, the only one in this program. QThread::wait() ends on a futex, so ThreadSanitizer
// would now and then take the watchdog's deletion for a race. These definitions replace Qt's with a plain thread.

#include <QThread>

#include <thread>

namespace {

std::thread watchdog;

} // namespace

void QThread::start(Priority)
{
    watchdog = std::thread([this] { run(); });
}

bool QThread::wait(QDeadlineTimer)
{
    watchdog.join();
    return true;
}
