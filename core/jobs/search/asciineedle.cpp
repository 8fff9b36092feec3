#include "core/jobs/search/asciineedle.h"

namespace coffer {

namespace {

/// Joins the cases of a letter. It joins some other bytes too, which only lets a little more through.
constexpr quint8 foldedByte(quint8 byte)
{
    return byte | 0x20U;
}

} // namespace

AsciiNeedle::AsciiNeedle(const QString &text, size_t unitSize)
    // Without the zeros at either end, both byte orders look alike.
    : m_folded((text.size() - 1) * unitSize + 1, foldedByte(0))
{
    for (qsizetype index = 0; index < text.size(); ++index)
        m_folded[index * unitSize] = foldedByte(text[index].cell());
    m_skips.fill(m_folded.size());
    for (size_t index = 0; index + 1 < m_folded.size(); ++index)
        m_skips[m_folded[index]] = m_folded.size() - 1 - index;
}

bool AsciiNeedle::occursIn(ByteView bytes) const
{
    // Horspool's search. The standard library's looks its skips up in a hash table once case is ignored.
    const size_t size = m_folded.size();
    for (size_t end = size; end <= bytes.size(); end += m_skips[foldedByte(bytes[end - 1])]) {
        if (foldedByte(bytes[end - 1]) == m_folded.back()
            && std::ranges::equal(bytes.subspan(end - size, size), m_folded, {}, foldedByte))
            return true;
    }
    return false;
}

} // namespace coffer
