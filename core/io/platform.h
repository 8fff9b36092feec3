#pragma once

#include <cstdio>

namespace coffer {

bool isTerminal(std::FILE *stream);

/// Call this before the application object is made. In the bare "C" locale of scripts and containers, Qt switches to
/// UTF-8 itself, but prints a warning each time.
void useUtf8IfLocaleIsBare();

} // namespace coffer
