#include "core/archive/naturalsort.h"

#include "core/archive/entrypath.h"

#include <QtEndian>

#include <algorithm>
#include <string>
#include <vector>

namespace coffer {

namespace {

constexpr size_t chunkSize = sizeof(quint64);
/// Keys take some 60 bytes a name, so longer lists are sorted in parts and merged.
constexpr size_t mostKeysAtOnce = 250'000;

bool isDigit(QChar character)
{
    return character >= u'0' && character <= u'9';
}

/// Takes the leading digits off `text`, and returns them without leading zeros.
QStringView takeNumber(QStringView &text)
{
    const auto *const end = std::ranges::find_if_not(text, isDigit);
    const auto *const start = std::find_if(text.begin(), end, [](QChar digit) { return digit != u'0'; });
    text = QStringView(end, text.end());
    return {start, end};
}

/// Separators come first, so that a folder's files stay together and "a.dds" precedes "a_n.dds".
int sortWeight(QChar character)
{
    if (character == u'/')
        return 0;
    if (character == u'.')
        return 1;
    const char16_t code = character.unicode();
    if (code >= 0x80)
        return 2 + character.toCaseFolded().unicode();
    return 2 + (code >= u'A' && code <= u'Z' ? code + (u'a' - u'A') : code);
}

/// Spells names as bytes whose plain order is the natural one, and sorts by eight of those bytes at a time.
class KeySorter
{
public:
    KeySorter(std::span<const quint32> items, const std::function<QStringView(quint32)> &nameOf)
        : m_nameOf(nameOf)
    {
        constexpr size_t usualKeySize = 48;
        m_keys.reserve(items.size() * usualKeySize);
        m_rows.reserve(items.size());
        for (const quint32 item : items) {
            m_rows.push_back({0, m_keys.size(), item});
            appendKey(nameOf(item));
        }
    }

    void sortInto(std::span<quint32> items)
    {
        sortFrom(m_rows, 0);
        std::ranges::transform(m_rows, items.begin(), &Row::item);
    }

private:
    struct Row {
        quint64 chunk;
        size_t keyStart;
        quint32 item;
    };

    /// No byte of a key is 0, so a shorter key comes first, and a chunk that ends in 0 is the last.
    static char *putValue(char *key, uint value)
    {
        constexpr uint escape = 0xFF;
        *key++ = char(std::min(value + 1, escape));
        if (value + 1 >= escape) {
            for (const uint shift : {14U, 7U, 0U})
                *key++ = char(0x80U | (value >> shift));
        }
        return key;
    }

    void appendKey(QStringView name)
    {
        constexpr size_t mostBytesOfACharacter = 4;
        m_spelled.resize(std::max<size_t>(m_spelled.size(), mostBytesOfACharacter * name.size() + chunkSize));
        char *key = m_spelled.data();
        while (!name.isEmpty()) {
            if (!isDigit(name.front())) {
                key = putValue(key, sortWeight(name.front()));
                name = name.sliced(1);
                continue;
            }
            const QStringView digits = takeNumber(name);
            key = putValue(putValue(key, sortWeight(u'0')), digits.size());
            key = std::ranges::transform(digits, key, [](QChar digit) { return digit.toLatin1(); }).out;
        }
        m_keys.append(m_spelled.data(), std::fill_n(key, chunkSize, '\0'));
    }

    void sortFrom(std::span<Row> rows, size_t depth)
    {
        for (Row &row : rows)
            row.chunk = qFromBigEndian<quint64>(&m_keys[row.keyStart + depth]);
        std::ranges::sort(rows, {}, &Row::chunk);

        while (!rows.empty()) {
            const quint64 chunk = rows.front().chunk;
            const std::span run(rows.begin(),
                                std::ranges::find_if(rows, [=](auto &row) { return row.chunk != chunk; }));
            if (run.size() > 1 && quint8(chunk) != 0)
                sortFrom(run, depth + chunkSize);
            else if (run.size() > 1)
                breakTies(run);
            rows = rows.subspan(run.size());
        }
    }

    /// These differ only in case or in leading zeros.
    void breakTies(std::span<Row> rows) const
    {
        std::ranges::sort(rows, [this](const Row &a, const Row &b) {
            const int order = m_nameOf(a.item).compare(m_nameOf(b.item));
            return order != 0 ? order < 0 : a.item < b.item;
        });
    }

    const std::function<QStringView(quint32)> &m_nameOf;
    std::string m_spelled; ///< Room for one key: appending byte by byte is slow.
    std::string m_keys;
    std::vector<Row> m_rows;
};

} // namespace

int entrypath::compareNaturally(QStringView left, QStringView right)
{
    QStringView a = left;
    QStringView b = right;
    while (!a.isEmpty() && !b.isEmpty()) {
        int order = 0;
        if (isDigit(a.front()) && isDigit(b.front())) {
            const QStringView first = takeNumber(a);
            const QStringView second = takeNumber(b);
            order =
                first.size() != second.size() ? static_cast<int>(first.size() - second.size()) : first.compare(second);
        } else {
            order = sortWeight(a.front()) - sortWeight(b.front());
            a = a.sliced(1);
            b = b.sliced(1);
        }
        if (order != 0)
            return order;
    }
    return a.size() != b.size() ? static_cast<int>(a.size() - b.size()) : left.compare(right);
}

void sortNaturally(std::span<quint32> items, const std::function<QStringView(quint32)> &nameOf)
{
    if (items.size() <= mostKeysAtOnce) {
        if (items.size() > 1)
            KeySorter(items, nameOf).sortInto(items);
        return;
    }
    const size_t half = items.size() / 2;
    sortNaturally(items.first(half), nameOf);
    sortNaturally(items.subspan(half), nameOf);
    std::ranges::inplace_merge(items, items.subspan(half).begin(), [&nameOf](quint32 a, quint32 b) {
        const int order = entrypath::compareNaturally(nameOf(a), nameOf(b));
        return order != 0 ? order < 0 : a < b;
    });
}

} // namespace coffer
