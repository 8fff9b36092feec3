#pragma once

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>

#include <cstdio>
#endif

namespace coffer {

/// Call this before standard input or output is used: Windows would change line ends in them, and stop at Ctrl+Z.
/// It is inline since the package helper does not link the core.
inline void makeStandardStreamsBinary()
{
#ifdef _WIN32
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
#endif
}

} // namespace coffer
