#pragma once

#include "core/codecs/storm/bitstream.h"
#include "core/codecs/storm/huffmanweights.h"

namespace coffer::huffman {

// The symbols after the 256 bytes.
constexpr unsigned endSymbol = 256;
constexpr unsigned escapeSymbol = 257; ///< Eight plain bits follow: a byte that has no code yet.
constexpr unsigned symbolCount = 258;

/// A code tree, kept as a list of nodes from the heaviest (the root) to the lightest. Siblings are neighbours: the one
/// at the odd position is reached by a 1, the next by a 0. How ties are ordered is part of the format.
class Tree
{
public:
    explicit Tree(const Weights &weights);

    bool contains(unsigned symbol) const { return m_leaves[symbol] != root; }
    /// The symbol must be in the tree.
    BitString codeOf(unsigned symbol) const;
    unsigned readSymbol(BitReader &reader) const;

    /// Counts one more occurrence of a byte that is in the tree.
    void bump(quint8 byte);
    /// Gives a code to a byte that is not in the tree.
    void add(quint8 byte);

private:
    using Position = quint16;
    static constexpr Position root = 0;
    static constexpr size_t capacity = 2 * symbolCount - 1;

    struct Node {
        quint64 weight = 0;
        Position firstChild = root; ///< The root is nobody's child, so this marks a leaf.
        quint16 symbol = 0;

        bool isLeaf() const { return firstChild == root; }
    };

    void put(Position position, Node node);

    std::array<Node, capacity> m_nodes{};
    std::array<Position, capacity> m_parents{};
    std::array<Position, symbolCount> m_leaves{};
    Position m_size = 0;
};

} // namespace coffer::huffman
