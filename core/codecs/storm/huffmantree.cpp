#include "core/codecs/storm/huffmantree.h"

#include <vector>

namespace coffer::huffman {

Tree::Tree(const Weights &weights)
{
    // The nodes that have no parent yet, heaviest first.
    std::vector<Node> orphans;
    const auto enlist = [&orphans](Node node) {
        // A node goes behind its equals, unless they are the heaviest.
        auto place = orphans.begin();
        if (!orphans.empty() && node.weight < orphans.front().weight)
            place = std::ranges::upper_bound(orphans, node.weight, std::greater(), &Node::weight);
        orphans.insert(place, node);
    };

    for (size_t byte = 0; byte < weights.size(); ++byte) {
        if (weights[byte] > 0)
            enlist({weights[byte], root, quint16(byte)});
    }
    orphans.push_back({1, root, endSymbol});
    orphans.push_back({1, root, escapeSymbol});

    m_size = Position(2 * orphans.size() - 1);
    for (Position end = m_size; orphans.size() > 1; end -= 2) {
        const Position first = end - 2;
        put(first, orphans[orphans.size() - 2]);
        put(first + 1, orphans.back());
        orphans.resize(orphans.size() - 2);
        enlist({m_nodes[first].weight + m_nodes[first + 1].weight, first});
    }
    put(root, orphans.front());
}

// Depth d takes a total weight of at least the d-th Fibonacci number. So a code fits one peek or one write of the bit
// stream for any input below 100 GiB, and a sector has at most 4.
BitString Tree::codeOf(unsigned symbol) const
{
    BitString code;
    for (Position position = m_leaves[symbol]; position != root; position = m_parents[position])
        code = BitString{position % 2U, 1} + code;
    return code;
}

unsigned Tree::readSymbol(BitReader &reader) const
{
    Position position = root;
    for (quint64 bits = reader.peek(); !m_nodes[position].isLeaf(); bits >>= 1U) {
        position = m_nodes[position].firstChild + (~bits & 1U);
        reader.skip(1);
    }
    return m_nodes[position].symbol;
}

void Tree::bump(quint8 byte)
{
    for (Position position = m_leaves[byte]; position != root; position = m_parents[position]) {
        const quint64 weight = ++m_nodes[position].weight;
        // Overtaking the nodes that are now lighter keeps the list in order.
        Position ahead = position;
        while (ahead - 1 != root && m_nodes[ahead - 1].weight < weight)
            --ahead;
        if (ahead != position) {
            const Node overtaken = m_nodes[ahead];
            put(ahead, m_nodes[position]);
            put(position, overtaken);
            position = ahead;
        }
    }
    ++m_nodes[root].weight;
}

void Tree::add(quint8 byte)
{
    // The lightest node is always a leaf. It moves down a level to get the new byte as its sibling.
    const Position last = m_size - 1;
    const Node lightest = m_nodes[last];
    put(last, {lightest.weight, m_size});
    put(m_size++, lightest);
    put(m_size++, {0, root, byte});
    bump(byte);
    bump(byte);
}

void Tree::put(Position position, Node node)
{
    m_nodes[position] = node;
    if (node.isLeaf()) {
        m_leaves[node.symbol] = position;
    } else {
        m_parents[node.firstChild] = position;
        m_parents[node.firstChild + 1] = position;
    }
}

} // namespace coffer::huffman
