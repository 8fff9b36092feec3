#include "core/jobs/search/textreading.h"

#include <array>
#include <bit>
#include <map>
#include <mutex>

namespace coffer {

namespace {

constexpr char16_t noCharacter = QChar::ReplacementCharacter;

bool isScalarValue(char32_t code)
{
    return code <= QChar::LastValidCodePoint && !QChar::isSurrogate(code);
}

/// The code point of the UTF-8 sequence that fills `bytes`, if it is well-formed.
std::optional<char32_t> utf8Sequence(ByteView bytes)
{
    constexpr std::array<char32_t, 5> lowest{0, 0, 0x80, 0x800, 0x10000};
    char32_t code = bytes.front() & (0x7FU >> bytes.size());
    for (const quint8 byte : bytes.subspan(1)) {
        if ((byte & 0xC0U) != 0x80)
            return std::nullopt;
        code = code << 6U | (byte & 0x3FU);
    }
    return code >= lowest.at(bytes.size()) && isScalarValue(code) ? std::optional(code) : std::nullopt;
}

} // namespace

/// What the bytes above ASCII stand for in a code page, alone and in pairs.
class TextReading::PageTable
{
public:
    explicit PageTable(CodePage page)
    {
        const auto decoded = [page](std::initializer_list<quint8> bytes) {
            const QString text = page.decode(asChars(bytes));
            return text.size() == 1 && text.front() >= u'\x80' ? text.front().unicode() : noCharacter;
        };
        for (unsigned lead = 0x80; lead <= 0xFF; ++lead) {
            m_singles.at(lead) = decoded({quint8(lead)});
            if (m_singles.at(lead) != noCharacter)
                continue;
            m_pairs.at(lead).assign(256, noCharacter);
            for (unsigned trail = 0x40; trail <= 0xFF; ++trail)
                m_pairs.at(lead)[trail] = decoded({quint8(lead), quint8(trail)});
        }
    }

    static const PageTable *of(CodePage page)
    {
        static std::mutex mutex;
        static std::map<QString, PageTable> tables;
        const std::scoped_lock lock(mutex);
        return &tables.try_emplace(page.id(), page).first->second;
    }

    Character first(ByteView bytes) const
    {
        const std::vector<char16_t> &pairs = m_pairs[bytes[0]];
        if (!pairs.empty() && bytes.size() > 1 && pairs[bytes[1]] != noCharacter)
            return {pairs[bytes[1]], 2};
        return {m_singles[bytes[0]], 1};
    }

private:
    std::array<char16_t, 256> m_singles{};
    std::array<std::vector<char16_t>, 256> m_pairs;
};

qsizetype LocatedText::positionOf(size_t offset) const
{
    return std::min<qsizetype>(std::ranges::lower_bound(offsets, offset) - offsets.begin(), std::ssize(text));
}

TextReading TextReading::of(const TextEncoding &encoding)
{
    TextReading reading;
    const QByteArray mark = encoding.byteOrderMark();
    if (encoding == TextEncoding()) {
        reading.m_triesUtf8 = true;
    } else if (!mark.isEmpty()) {
        reading.m_unitSize = mark.size();
        reading.m_isBigEndian = !mark.startsWith('\xFF');
    } else {
        const QList<CodePage> pages = CodePage::all();
        reading.m_page =
            PageTable::of(*std::ranges::find(pages, encoding, [](CodePage page) { return TextEncoding(page); }));
    }
    return reading;
}

TextReading TextReading::utf8Or(CodePage page)
{
    TextReading reading = of(TextEncoding(page));
    reading.m_triesUtf8 = true;
    return reading;
}

TextReading TextReading::embeddedUtf16(size_t firstByte)
{
    TextReading reading;
    reading.m_unitSize = 2;
    reading.m_firstByte = firstByte;
    return reading;
}

LocatedText TextReading::decode(ByteView bytes) const
{
    // No encoding gives more units than it takes bytes.
    LocatedText located{QString(std::ssize(bytes), Qt::Uninitialized), std::vector<quint32>(bytes.size() + 1)};
    QChar *const units = located.text.data();
    size_t count = 0;
    size_t offset = m_firstByte;
    while (offset + m_unitSize <= bytes.size()) {
        Character next{bytes[offset], 1};
        if (m_unitSize > 1)
            next = wideCharacter(bytes.subspan(offset));
        else if (next.code >= 0x80)
            next = narrowCharacter(bytes.subspan(offset));
        for (const char16_t unit : QChar::fromUcs4(next.code)) {
            units[count] = unit;
            located.offsets[count++] = static_cast<quint32>(offset);
        }
        offset += next.size;
    }
    located.text.truncate(static_cast<qsizetype>(count));
    located.offsets.resize(count + 1);
    located.offsets.back() = static_cast<quint32>(offset);
    return located;
}

quint64 TextReading::countLineEnds(ByteView bytes, size_t begin, size_t end) const
{
    quint64 count = 0;
    for (size_t offset = begin; offset + m_unitSize <= end; offset += m_unitSize) {
        if (bytes[offset] > '\r')
            continue;
        const char32_t unit = unitAt(bytes, offset);
        count += unit == U'\n' || (unit == U'\r' && unitAt(bytes, offset + m_unitSize) != U'\n') ? 1 : 0;
    }
    return count;
}

/// 0 past the end.
char32_t TextReading::unitAt(ByteView bytes, size_t offset) const
{
    char32_t unit = 0;
    for (size_t index = 0; index < m_unitSize && offset + m_unitSize <= bytes.size(); ++index)
        unit = unit << 8U | bytes[offset + (m_isBigEndian ? index : m_unitSize - 1 - index)];
    return unit;
}

TextReading::Character TextReading::wideCharacter(ByteView rest) const
{
    const char32_t unit = unitAt(rest, 0);
    if (m_unitSize == 2 && QChar::isHighSurrogate(unit) && QChar::isLowSurrogate(unitAt(rest, 2)))
        return {QChar::surrogateToUcs4(char16_t(unit), char16_t(unitAt(rest, 2))), 4};
    return {isScalarValue(unit) ? unit : noCharacter, m_unitSize};
}

TextReading::Character TextReading::narrowCharacter(ByteView rest) const
{
    const size_t size = std::countl_one(rest.front());
    if (m_triesUtf8 && size >= 2 && size <= std::min<size_t>(4, rest.size())) {
        if (const std::optional<char32_t> code = utf8Sequence(rest.first(size)))
            return {*code, size};
    }
    return m_page ? m_page->first(rest) : Character{noCharacter, 1};
}

} // namespace coffer
