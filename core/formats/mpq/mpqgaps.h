#pragma once

#include "core/base/bytes.h"

#include <map>

namespace coffer::mpq {

/// The unused stretches between an archive's blocks, counted from its header.
class Gaps
{
public:
    void add(ByteRange gap)
    {
        if (gap.size > 0)
            m_offsetBySize.emplace(gap.size, gap.offset);
    }

    /// Takes the start of the smallest gap that has the room, and returns its offset.
    std::optional<quint64> take(quint64 size)
    {
        const auto fitting = m_offsetBySize.lower_bound(size);
        if (size == 0 || fitting == m_offsetBySize.end())
            return std::nullopt;
        const auto [room, offset] = *fitting;
        m_offsetBySize.erase(fitting);
        add({offset + size, room - size});
        return offset;
    }

    /// Empties the list.
    std::vector<ByteRange> takeAll()
    {
        std::vector<ByteRange> all;
        for (const auto &[size, offset] : std::exchange(m_offsetBySize, {}))
            all.push_back({offset, size});
        return all;
    }

private:
    std::multimap<quint64, quint64> m_offsetBySize;
};

} // namespace coffer::mpq
