#include "core/io/platform.h"

#include <QByteArray>

#include <sys/resource.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <csignal>

namespace coffer {

bool isTerminal(std::FILE *stream)
{
    return ::isatty(::fileno(stream)) != 0;
}

void handleStopSignals(void (*handler)(int))
{
    for (const int signalNumber : {SIGINT, SIGTERM, SIGHUP}) {
        if (std::signal(signalNumber, handler) == SIG_IGN)
            std::signal(signalNumber, SIG_IGN);
    }
}

void surviveFileSizeLimit()
{
    std::signal(SIGXFSZ, SIG_IGN);
}

void allowManyOpenFiles()
{
    // No higher, since starting a child process may take time for each descriptor that could be open.
    constexpr rlim_t enough = 65'536;
    if (rlimit limit{}; ::getrlimit(RLIMIT_NOFILE, &limit) == 0 && limit.rlim_cur < enough) {
        limit.rlim_cur = std::min(limit.rlim_max, enough);
        ::setrlimit(RLIMIT_NOFILE, &limit);
    }
}

void tuneAllocator()
{
#ifdef __GLIBC__
    // NOLINTBEGIN(concurrency-mt-unsafe): no other thread runs yet
    ::mallopt(M_MMAP_THRESHOLD, 8 << 20);
    ::mallopt(M_TRIM_THRESHOLD, 16 << 20);
    // Without this, a thread's heap grows by one system call a page.
    ::mallopt(M_TOP_PAD, 8 << 20);
    // NOLINTEND(concurrency-mt-unsafe)
#endif
}

void useUtf8IfLocaleIsBare()
{
    for (const char *variable : {"LC_ALL", "LC_CTYPE", "LANG"}) {
        const QByteArray locale = qgetenv(variable);
        if (locale == "C" || locale == "POSIX")
            qputenv(variable, "C.UTF-8");
        if (!locale.isEmpty())
            return;
    }
    qputenv("LC_CTYPE", "C.UTF-8");
}

} // namespace coffer
