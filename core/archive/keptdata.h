#pragma once

#include "core/io/outputfile.h"

#include <vector>

namespace coffer {

/// The stretches of an old archive that a new one takes over, back to back and in their old order. Ranges that touch
/// become one long copy, and those that overlap stay shared.
class KeptData
{
public:
    struct Run {
        quint64 offset;
        quint64 size;
        quint64 newOffset;
    };

    explicit KeptData(std::vector<ByteRange> ranges);

    const std::vector<Run> &runs() const { return m_runs; }
    quint64 size() const { return m_size; }
    /// Where one of the ranges lies in the copy, counted from its start.
    quint64 newOffsetOf(ByteRange range) const;
    Result<void> copy(const InputFile &from, OutputFile &to, JobContext &context) const;

private:
    std::vector<Run> m_runs;
    quint64 m_size = 0;
};

} // namespace coffer
