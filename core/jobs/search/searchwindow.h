#pragma once

#include "core/archive/source.h"

namespace coffer {

/// A stretch of content with a margin on both sides, so that a match that starts in it is seen whole and in context.
/// Windows start at multiples of four, and so never within a unit of UTF-16 or UTF-32.
struct SearchWindow {
    static constexpr size_t stride = 128_KiB;
    static constexpr size_t margin = 4_KiB;

    ByteView bytes; ///< With the margins.
    quint64 offset; ///< Of `bytes` in the content.
    size_t begin; ///< Matches that start from here on and before `end` belong to this window.
    size_t end;
};

enum class Scanning { GoesOn, IsDone };

/// Reads the content once. The windows are the same whatever the pieces in which it arrives.
Result<void> forEachWindow(const Source &source, JobContext &context,
                           const std::function<Result<Scanning>(const SearchWindow &)> &visit);

} // namespace coffer
