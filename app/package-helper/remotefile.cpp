#include "app/package-helper/remotefile.h"

#include "app/package-helper/channel.h"
#include "app/package-helper/cursor.h"

#include <algorithm>

namespace coffer::package {

RemoteFile::RemoteFile(quint64 start, quint64 size)
    : m_start(static_cast<qint64>(start))
    , m_size(static_cast<qint64>(size))
{
    QIODevice::open(ReadOnly | Unbuffered);
}

QByteArray RemoteFile::bytesAt(quint64 offset, quint64 count)
{
    require(fitsIn(offset, count, m_size), Problem::EndsEarly);
    seek(static_cast<qint64>(offset));
    return read(static_cast<qint64>(count));
}

qint64 RemoteFile::readData(char *target, qint64 wanted)
{
    const qint64 count = std::clamp<qint64>(m_size - pos(), 0, wanted);
    for (qint64 done = 0; done < count;) {
        const qint64 offset = pos() + done;
        if (offset < m_fetchedAt || offset >= m_fetchedAt + m_fetched.size())
            fetch(offset);
        const qint64 piece = std::min(count - done, m_fetchedAt + m_fetched.size() - offset);
        std::copy_n(m_fetched.constData() + (offset - m_fetchedAt), piece, target + done);
        done += piece;
    }
    return count;
}

void RemoteFile::fetch(qint64 offset)
{
    // Little after a jump, as from one header to the next, and ever more while reading goes straight on.
    constexpr qint64 smallest = 8192;
    const bool goesOn = offset == m_fetchedAt + m_fetched.size();
    const qint64 ahead = std::clamp<qint64>(goesOn ? 4 * m_fetched.size() : 0, smallest, Message::largestPiece);
    channel::send(Message::of(Say::Read, quint64(m_start + offset), quint64(std::min(ahead, m_size - offset))));
    m_fetched = channel::receive().content;
    m_fetchedAt = offset;
}

qint64 RemoteFile::writeData(const char *bytes, qint64 count)
{
    m_fetched.clear();
    for (qint64 done = 0; done < count; done += Message::largestPiece) {
        const auto piece = static_cast<int>(std::min(count - done, Message::largestPiece));
        channel::send(Message::of(Say::Write, quint64(m_start + pos() + done), QByteArray(bytes + done, piece)));
    }
    m_size = std::max(m_size, pos() + count);
    return count;
}

} // namespace coffer::package
