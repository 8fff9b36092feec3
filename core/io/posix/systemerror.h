#pragma once

#include "core/base/error.h"
#include "core/base/tr.h"

#include <cerrno>

/// What errno holds, as an Error without a path.
namespace coffer::posix {

/// `action` has a %1 for the system's own words.
inline Error systemError(int number, const QString &action)
{
    ErrorCode code = ErrorCode::Io;
    if (number == ENOENT)
        code = ErrorCode::NotFound;
    else if (number == EEXIST)
        code = ErrorCode::AlreadyExists;
    return {code, action.arg(qt_error_string(number))};
}

inline Error readError()
{
    const int number = errno;
    return systemError(number, Tr::tr("cannot be read: %1"));
}

inline Error writeError()
{
    const int number = errno;
    return systemError(number, Tr::tr("cannot be written: %1"));
}

} // namespace coffer::posix
