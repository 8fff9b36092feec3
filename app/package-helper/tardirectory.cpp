#include "app/package-helper/tardirectory.h"

#include "app/package-helper/channel.h"
#include "app/package-helper/failure.h"
#include "app/package-helper/unpack.h"

#include <QHash>

#include <limits>
#include <optional>

namespace coffer::package::tar {

namespace {

constexpr int recordSize = 512;
constexpr quint64 largestExtension = 1U << 20U;

/// What pax and GNU headers say of the member that follows them, by pax's keywords.
using Overrides = QHash<QByteArray, QByteArray>;

QByteArray untilZero(const QByteArray &field)
{
    return field.left(static_cast<int>(qstrnlen(field.constData(), field.size())));
}

/// Octal or, where that is too short, binary after a set bit.
std::optional<quint64> numberIn(const QByteArray &field)
{
    if (static_cast<quint8>(field.front()) == 0x80)
        return qFromBigEndian<quint64>(field.right(8).constData());
    const QByteArray digits = untilZero(field).trimmed();
    bool isNumber = true;
    const quint64 value = digits.isEmpty() ? 0 : digits.toULongLong(&isNumber, 8);
    return isNumber ? std::optional(value) : std::nullopt;
}

bool hasRightSum(const QByteArray &header)
{
    quint64 sum = 0;
    for (int index = 0; index < recordSize; ++index)
        sum += index >= 148 && index < 156 ? ' ' : static_cast<quint8>(header[index]);
    return numberIn(header.mid(148, 8)) == sum;
}

quint64 paddingAfter(quint64 size)
{
    return (recordSize - size % recordSize) % recordSize;
}

/// Lines of "LENGTH KEY=VALUE".
void readPax(const QByteArray &text, Overrides &overrides)
{
    for (int start = 0; start < text.size() && text[start] != '\0';) {
        const auto space = text.indexOf(' ', start);
        const auto equals = text.indexOf('=', start);
        require(space > start && equals > space);
        const int length = text.mid(start, space - start).toInt();
        require(length > equals - start + 1 && length <= text.size() - start);
        start += length;
        overrides[text.mid(space + 1, equals - space - 1)] = text.mid(equals + 1, start - equals - 2);
    }
}

Member::Kind kindOf(char type, const Overrides &overrides)
{
    if (type == 'S' || overrides.contains("GNU.sparse.major") || overrides.contains("GNU.sparse.size"))
        return Member::Kind::Sparse;
    switch (type) {
    case '\0':
    case '0':
    case '7':
        return Member::Kind::File;
    case '1':
    case '2':
        return Member::Kind::Link;
    case '5':
    case 'D':
        return Member::Kind::Folder;
    default:
        return Member::Kind::Special;
    }
}

QByteArray nameIn(const QByteArray &header, const Overrides &overrides)
{
    const bool hasPrefix = untilZero(header.mid(257, 6)) == "ustar" && header[345] != '\0';
    const QByteArray prefix = hasPrefix ? untilZero(header.mid(345, 155)).append('/') : QByteArray();
    return overrides.value("GNU.sparse.name", overrides.value("path", prefix + untilZero(header.left(100))));
}

class Walker
{
public:
    explicit Walker(const Block &block)
        : m_content(block)
        , m_limit(block.codec == Codec::None ? std::numeric_limits<quint64>::max()
                                             : std::max(harmlessTarSize, block.storedSize * largestTarExpansion))
    {
    }

    void walk()
    {
        QByteArray header = m_content.read(recordSize);
        if (header.size() < recordSize || !hasRightSum(header)) {
            // Spoiled bzip2 gives a block of nonsense before its checksum fails.
            m_content.skip(largestExtension);
            require(!header.isEmpty() && !m_content.isDamaged(), shortage());
            throw Failure(Problem::NotTar);
        }
        for (; header.count('\0') != recordSize; header = take(recordSize))
            visit(header);
    }

    /// A compression's checksum is at the very end, and does not tell which file is spoiled.
    bool endsSoundly()
    {
        require(!m_content.skip(roomLeft()), Problem::TarTooLarge);
        return !m_content.isDamaged();
    }

    quint64 position() const { return m_content.position(); }
    bool hasSentAny() const { return m_hasSentAny; }

private:
    Problem shortage() const { return m_content.isDamaged() ? Problem::DamagedData : Problem::EndsEarly; }

    quint64 roomLeft() const { return m_limit - std::min(m_limit, position()); }

    QByteArray take(quint64 size)
    {
        require(size <= roomLeft(), Problem::TarTooLarge);
        QByteArray bytes = m_content.read(size);
        require(std::cmp_equal(bytes.size(), size), shortage());
        return bytes;
    }

    void visit(const QByteArray &header)
    {
        const std::optional<quint64> size = numberIn(header.mid(124, 12));
        require(size && hasRightSum(header));
        const char type = header[156];
        if (!QByteArray("xgLK").contains(type)) {
            visitMember(header, m_overrides.contains("size") ? m_overrides["size"].toULongLong() : *size);
            return;
        }
        require(*size <= largestExtension);
        const QByteArray text = take(*size + paddingAfter(*size)).left(static_cast<int>(*size));
        if (type == 'x')
            readPax(text, m_overrides);
        else if (type == 'L')
            m_overrides["path"] = untilZero(text);
    }

    void visitMember(const QByteArray &header, quint64 size)
    {
        // The map of a sparse file's holes may go on in further records.
        for (bool goesOn = header[156] == 'S' && header[482] != '\0'; goesOn;)
            goesOn = take(recordSize).at(504) != '\0';

        Member member{nameIn(header, m_overrides)};
        member.kind = member.name.endsWith('/') ? Member::Kind::Folder : kindOf(header[156], m_overrides);
        member.block = 0;
        member.offset = m_content.position();
        member.size = header[156] == '5' ? 0 : size;
        require(member.size <= roomLeft(), Problem::TarTooLarge);
        channel::send(Message::ofRecord(Say::FoundMember, member));
        m_hasSentAny = true;
        m_overrides.clear();
        const bool isWhole = m_content.skip(member.size) && m_content.skip(paddingAfter(member.size));
        require(isWhole, shortage());
    }

    Unpacker m_content;
    quint64 m_limit;
    Overrides m_overrides;
    bool m_hasSentAny = false;
};

} // namespace

void sendDirectory(Codec codec, quint64 fileSize)
{
    Block block{.storedSize = fileSize, .codec = codec};
    Walker walker(block);
    try {
        walker.walk();
    } catch (const Failure &failure) {
        if (!walker.hasSentAny() || failure.problem == Problem::TarTooLarge)
            throw;
        channel::send(Message::of(Say::FoundDamage, failure.problem));
    }
    require(walker.endsSoundly(), Problem::DamagedData);
    block.size = walker.position();
    channel::send(Message::ofRecord(Say::FoundBlock, block));
}

} // namespace coffer::package::tar
