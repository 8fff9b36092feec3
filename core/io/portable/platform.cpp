#include "core/io/platform.h"

#include <csignal>
#include <initializer_list>

namespace coffer {

bool isTerminal(std::FILE *)
{
    // There is no portable way to tell, and a progress bar must never end up in a file.
    return false;
}

void handleStopSignals(void (*handler)(int))
{
    for (const int signalNumber : {SIGINT, SIGTERM}) {
        if (std::signal(signalNumber, handler) == SIG_IGN)
            std::signal(signalNumber, SIG_IGN);
    }
}

void tuneAllocator() {}

// These three undo limits that only Unix has.

void surviveFileSizeLimit() {}

void allowManyOpenFiles() {}

void useUtf8IfLocaleIsBare() {}

} // namespace coffer
