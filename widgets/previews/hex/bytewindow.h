#pragma once

#include "core/archive/source.h"
#include "widgets/common/backgroundtask.h"

namespace coffer {

/// Holds the bytes around the place that is being looked at, and fetches others in the background.
class ByteWindow : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;

    /// Fetches the start. The previous bytes stay until it arrives.
    void setSource(const Source &source);
    void stop();
    void clear();

    /// These describe the source whose bytes are held.
    const Source &source() const { return m_source; }
    quint64 size() const { return m_source.size(); }

    /// Nothing for a byte that has not arrived, or cannot be read.
    std::optional<quint8> at(quint64 offset) const;
    /// Fetches `range` and its surroundings, unless they are here or on their way.
    void request(ByteRange range);

Q_SIGNALS:
    /// The start of a new source has arrived.
    void sourceChanged();
    void bytesChanged();
    void failed(const coffer::Error &error);

private:
    void fetch(const Source &source, ByteRange range, bool isNewSource);

    Source m_source;
    quint64 m_offset = 0;
    QByteArray m_bytes;
    ByteRange m_requested{0, 0};
    bool m_acceptsRequests = false;
    BackgroundTask m_task;
};

} // namespace coffer
