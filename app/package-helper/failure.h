#pragma once

#include "core/formats/package/protocol.h"

#include <exception>

namespace coffer::package {

/// Ends the request. Coffer puts it into words. It is never thrown through KArchive.
struct Failure : std::exception {
    explicit Failure(Problem what, QString more = {})
        : problem(what)
        , detail(std::move(more))
    {
    }

    Problem problem;
    QString detail;
};

inline void require(bool condition, Problem otherwise = Problem::DamagedDirectory)
{
    if (!condition)
        throw Failure(otherwise);
}

} // namespace coffer::package
