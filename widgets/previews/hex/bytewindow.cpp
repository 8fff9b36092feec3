#include "widgets/previews/hex/bytewindow.h"

namespace coffer {

namespace {

/// A packed entry is unpacked from its start for every read, so reads grow with their distance from it.
quint64 reachAt(quint64 offset)
{
    return std::clamp(offset / 16, 128_KiB, 8_MiB);
}

ByteRange widened(ByteRange range, quint64 margin, quint64 total)
{
    const quint64 before = std::min(range.offset, margin);
    return ByteRange{range.offset - before, before + range.size + margin}.clampedTo(total);
}

} // namespace

void ByteWindow::setSource(const Source &source)
{
    m_acceptsRequests = false;
    fetch(source, ByteRange{0, reachAt(0)}.clampedTo(source.size()), true);
}

void ByteWindow::stop()
{
    m_task.abandon();
    m_acceptsRequests = false;
}

void ByteWindow::clear()
{
    stop();
    m_source = {};
    m_bytes.clear();
}

std::optional<quint8> ByteWindow::at(quint64 offset) const
{
    if (offset < m_offset || offset - m_offset >= quint64(m_bytes.size()))
        return std::nullopt;
    return asBytes(m_bytes)[offset - m_offset];
}

void ByteWindow::request(ByteRange range)
{
    // Asking before the edge is in sight keeps steady scrolling free of blanks.
    const ByteRange wanted = widened(range, reachAt(range.offset) / 4, size());
    if (m_acceptsRequests && (wanted.offset < m_requested.offset || wanted.end() > m_requested.end()))
        fetch(m_source, widened(range, reachAt(range.offset), size()), false);
}

void ByteWindow::fetch(const Source &source, ByteRange range, bool isNewSource)
{
    struct Fetched {
        QByteArray bytes; ///< Of a damaged entry, those before the damage.
        Result<void> outcome;
    };

    m_requested = range;
    m_task.start(
        [source, range](JobContext &context) {
            Fetched fetched;
            fetched.outcome = source.stream(range, appendTo(fetched.bytes), context);
            return fetched;
        },
        [this, source, range, isNewSource](const Fetched &fetched) {
            m_source = source;
            m_offset = range.offset;
            m_bytes = fetched.bytes;
            m_acceptsRequests = true;
            if (isNewSource)
                Q_EMIT sourceChanged();
            Q_EMIT bytesChanged();
            if (!fetched.outcome)
                Q_EMIT failed(fetched.outcome.error());
        });
}

} // namespace coffer
