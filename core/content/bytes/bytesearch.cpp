#include "core/content/bytes/bytesearch.h"

#include <QByteArrayMatcher>

namespace coffer {

namespace {

using Match = std::optional<quint64>;

/// Looks for matches that start within a range, which they may overhang.
class Scanner
{
public:
    Scanner(const Source &source, const BytePattern &pattern, JobContext &context)
        : m_source(source)
        , m_foldsCase(pattern.caseSensitivity == Qt::CaseInsensitive)
        , m_matcher(folded(pattern.bytes))
        , m_overhang(pattern.bytes.size() - 1)
        , m_context(context)
    {
    }

    Result<Match> first(ByteRange starts) const { return scan(starts, SearchDirection::Forward); }

    /// Content can only be read forwards, and a packed entry only from its start. Stretches that grow quickly find a
    /// near match soon, and a far one after few passes.
    Result<Match> last(ByteRange starts) const
    {
        for (quint64 stretch = 1_MiB; starts.size > 0; stretch *= 8) {
            const quint64 size = std::min(stretch, starts.size);
            starts.size -= size;
            COFFER_LET(match, scan({starts.end(), size}, SearchDirection::Backward));
            if (match)
                return match;
        }
        return Match();
    }

private:
    QByteArray folded(QByteArrayView bytes) const
    {
        return m_foldsCase ? bytes.toByteArray().toLower() : bytes.toByteArray();
    }

    Result<Match> scan(ByteRange starts, SearchDirection direction) const
    {
        Match match;
        QByteArray window;
        quint64 windowOffset = starts.offset;
        const auto isSettled = [&] { return match && direction == SearchDirection::Forward; };
        const auto search = [&](ByteView piece) -> Result<void> {
            window += folded(asChars(piece));
            for (qsizetype at = m_matcher.indexIn(window); at >= 0; at = m_matcher.indexIn(window, at + 1)) {
                match = windowOffset + at;
                if (isSettled())
                    return Error::cancelled(); // Only ends the stream.
            }
            const qsizetype passed = std::max<qsizetype>(window.size() - m_overhang, 0);
            window.remove(0, passed);
            windowOffset += passed;
            m_context.advance(piece.size());
            return m_context.checkCancelled();
        };
        const Result<void> outcome = m_source.stream({starts.offset, starts.size + m_overhang}, search, m_context);
        if (!outcome && !isSettled())
            return outcome.error();
        return match;
    }

    const Source &m_source;
    bool m_foldsCase;
    QByteArrayMatcher m_matcher;
    qsizetype m_overhang;
    JobContext &m_context;
};

} // namespace

Result<std::optional<quint64>> findBytes(const Source &source, const BytePattern &pattern, quint64 from,
                                         SearchDirection direction, JobContext &context)
{
    if (pattern.bytes.isEmpty())
        return Match();
    context.startProgress(source.size());
    const Scanner scanner(source, pattern, context);
    const ByteRange before = ByteRange{0, from}.clampedTo(source.size());
    const ByteRange after = ByteRange{from}.clampedTo(source.size());
    const bool isForward = direction == SearchDirection::Forward;

    COFFER_LET(match, isForward ? scanner.first(after) : scanner.last(before));
    if (match)
        return match;
    return isForward ? scanner.first(before) : scanner.last(after);
}

} // namespace coffer
