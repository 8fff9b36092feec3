#pragma once

#include "core/base/bytes.h"
#include "core/content/text/textencoding.h"

#include <vector>

namespace coffer {

/// Valid UTF-16 that knows where each of its units came from.
struct LocatedText {
    QString text;
    std::vector<quint32> offsets; ///< One for each unit, and one for the end.

    /// The first unit that comes from `offset` or later.
    qsizetype positionOf(size_t offset) const;
};

/// One way to take bytes as text. Unlike TextEncoding it tells the offset of each character, among bytes that are no
/// text too.
class TextReading
{
public:
    static TextReading of(const TextEncoding &encoding);
    /// UTF-8 where the bytes are well-formed, and the code page elsewhere.
    static TextReading utf8Or(CodePage page);
    /// UTF-16LE within binary data, where a string may start at an odd offset as well.
    static TextReading embeddedUtf16(size_t firstByte);

    size_t unitSize() const { return m_unitSize; }
    LocatedText decode(ByteView bytes) const;
    /// How many lines end before the offset `end`, with LF, CRLF or CR.
    quint64 countLineEnds(ByteView bytes, size_t begin, size_t end) const;

    bool operator==(const TextReading &) const = default;

private:
    struct Character {
        char32_t code;
        size_t size;
    };
    class PageTable;

    char32_t unitAt(ByteView bytes, size_t offset) const;
    Character wideCharacter(ByteView rest) const;
    Character narrowCharacter(ByteView rest) const;

    size_t m_unitSize = 1;
    size_t m_firstByte = 0;
    bool m_isBigEndian = false;
    bool m_triesUtf8 = false;
    const PageTable *m_page = nullptr;
};

} // namespace coffer
