#pragma once

#include <cstdio>

namespace coffer {

bool isTerminal(std::FILE *stream);

/// For Ctrl+C, termination and a closed terminal. A signal that the parent has us ignore, as nohup does, stays ignored.
void handleStopSignals(void (*handler)(int));

/// Makes a write past the user's limit on file size fail like any other, rather than end the process.
void surviveFileSizeLimit();

/// The game's view keeps each archive open, and a modded game has more than the usual limit of 1,024.
void allowManyOpenFiles();

/// Call this first in main(). It makes the heap grow and shrink in large steps, which saves a job up to a tenth of
/// its time.
void tuneAllocator();

/// Call this before the application object is made. In the bare "C" locale of scripts and containers, Qt switches to
/// UTF-8 itself, but prints a warning each time.
void useUtf8IfLocaleIsBare();

} // namespace coffer
