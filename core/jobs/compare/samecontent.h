#pragma once

#include "core/archive/source.h"

namespace coffer {

enum class Likeness {
    Identical,
    /// The same texture. The bytes differ only in a DDS header that an archive does not store, but makes up.
    SameTexture,
    /// Two DDS files with the same format and pixels, each with a header of its own.
    OtherHeader,
    Different,
};

constexpr bool countsAsSame(Likeness likeness)
{
    return likeness == Likeness::Identical || likeness == Likeness::SameTexture;
}

/// Takes little memory at any size. Of files that differ in size, it reads at most a header.
Result<Likeness> compareContent(const Source &first, const Source &second, JobContext &context);

/// Where the bytes first differ, or the shorter content ends. Nothing if that is not within the first 8 MiB.
Result<std::optional<quint64>> firstDifference(const Source &first, const Source &second, JobContext &context);

/// Equal for equal bytes from `offset` on, and for no others.
Result<QByteArray> contentDigest(const Source &source, quint64 offset, JobContext &context);

} // namespace coffer
