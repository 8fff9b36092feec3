#pragma once

#include "core/codecs/storm/pkwarecodes.h"

#include <bit>

namespace coffer::pkware {

struct Match {
    unsigned length = 0; ///< 0 if there is none.
    unsigned distance = 0;
};

/// Finds earlier occurrences of the bytes at a position, through hash chains. It is small enough for the stack, so
/// threads share nothing and no sector sees what an earlier one left behind.
///
/// Positions are kept modulo 65,536. A link that is stale for that reason only costs time, since every candidate is
/// compared with the input.
class MatchFinder
{
public:
    MatchFinder(ByteView input, unsigned reach)
        : m_input(input)
        , m_reach(reach)
    {
        m_lastTriple.fill(outOfReach);
        m_lastPair.fill(outOfReach);
    }

    /// The longest match that beats `lengthToBeat` among at most `tries` candidates. Positions must not decrease.
    Match find(size_t position, unsigned lengthToBeat, int tries)
    {
        const auto limit = unsigned(std::min<size_t>(longestMatch, m_input.size() - position));
        if (limit <= std::max(lengthToBeat, 1U))
            return {};
        if (position + limit > m_linkedEnd) [[unlikely]]
            linkAhead(position);

        // A better match must share the three bytes that end just past the best one so far. Their chain is the one to
        // follow: it passes over all the candidates that would fail at the same byte.
        Match best;
        const auto reach = unsigned(std::min<size_t>(m_reach, position));
        unsigned longest = std::max(lengthToBeat, shortestMatch);
        for (unsigned distance = 0; longest < limit && tries > 0; --tries) {
            distance += m_tripleLinks[(position + longest - 2 - distance) % ringSize];
            if (!isWithin(distance, reach))
                break;
            if (const unsigned length = commonLength(position - distance, position, limit); length > longest) {
                best = {length, distance};
                longest = length;
                distance = 0;
            }
        }
        return best.length == 0 && lengthToBeat < shortestMatch ? findPair(position) : best;
    }

private:
    static constexpr unsigned tripleHashBits = 14;
    static constexpr unsigned pairHashBits = 12;
    static constexpr quint16 outOfReach = 0x8000;
    static constexpr size_t linkBatch = 4096;
    static constexpr size_t ringSize = 8192; ///< The largest dictionary and one batch.

    static bool isWithin(unsigned distance, size_t reach) { return distance - 1 < reach; }
    static quint32 hash(quint32 bytes, unsigned bits) { return (bytes * 0x9E3779B1U) >> (32 - bits); }
    quint16 pairAt(size_t position) const { return littleEndianAt<quint16>(m_input, position); }

    /// Linking a batch in a loop of its own, free of branches, is much faster than linking while matching.
    void linkAhead(size_t position)
    {
        const ByteView input = m_input;
        const size_t end = std::min(position + linkBatch, input.size());
        const auto link = [this](size_t at, quint32 bytes) {
            const auto here = quint16(at);
            m_tripleLinks[at % ringSize] = here - std::exchange(m_lastTriple[hash(bytes << 8U, tripleHashBits)], here);
            m_pairLinks[at % ringSize] = here - std::exchange(m_lastPair[hash(bytes << 16U, pairHashBits)], here);
        };
        size_t at = m_linkedEnd;
        for (; at < end && at + sizeof(quint32) <= input.size(); ++at)
            link(at, littleEndianAt<quint32>(input, at));
        for (; at < end; ++at)
            link(at, quint32(BitReader(input.subspan(at)).peek()));
        m_linkedEnd = end;
    }

    Match findPair(size_t position) const
    {
        const unsigned distance = m_pairLinks[position % ringSize];
        const bool found = isWithin(distance, std::min<size_t>(reachWith(shortestMatchLowBits), position))
            && pairAt(position - distance) == pairAt(position);
        return found ? Match{shortestMatch, distance} : Match{};
    }

    unsigned commonLength(size_t earlier, size_t position, unsigned limit) const
    {
        unsigned length = 0;
        for (; length + sizeof(quint64) <= limit; length += sizeof(quint64)) {
            const quint64 difference = littleEndianAt<quint64>(m_input, earlier + length)
                ^ littleEndianAt<quint64>(m_input, position + length);
            if (difference != 0)
                return length + std::countr_zero(difference) / 8;
        }
        while (length < limit && m_input[earlier + length] == m_input[position + length])
            ++length;
        return length;
    }

    ByteView m_input;
    unsigned m_reach;
    size_t m_linkedEnd = 0;
    // By hash, the last position at which such bytes began.
    std::array<quint16, size_t(1) << tripleHashBits> m_lastTriple;
    std::array<quint16, size_t(1) << pairHashBits> m_lastPair;
    // By position, the distance back to the previous one with the same hash.
    std::array<quint16, ringSize> m_tripleLinks;
    std::array<quint16, ringSize> m_pairLinks;
};

} // namespace coffer::pkware
