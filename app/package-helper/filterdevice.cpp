#include "app/package-helper/filterdevice.h"

#include "app/package-helper/failure.h"

#include <KCompressionDevice>
#include <KFilterBase>

namespace coffer::package {

namespace {

KCompressionDevice::CompressionType filterTypeOf(Codec codec)
{
    switch (codec) {
    case Codec::Bzip2:
        return KCompressionDevice::BZip2;
    case Codec::Xz:
        return KCompressionDevice::Xz;
    case Codec::Zstd:
        return KCompressionDevice::Zstd;
    default:
        return KCompressionDevice::GZip;
    }
}

class FilterDevice : public QIODevice
{
public:
    FilterDevice(QIODevice &packed, Codec codec)
        : m_packed(packed)
        , m_codec(codec)
    {
        startStream();
        if (!m_filter)
            throw Failure(Problem::Library, QStringLiteral("KArchive was built without this filter"));
        QIODevice::open(ReadOnly | Unbuffered);
    }
    Q_DISABLE_COPY_MOVE(FilterDevice)
    ~FilterDevice() override { endStream(); }

    bool isSequential() const override { return true; }

protected:
    qint64 readData(char *target, qint64 wanted) override
    {
        qint64 count = 0;
        while (count == 0 && wanted > 0 && m_state != KFilterBase::Error) {
            const bool hasInput = m_unread > 0 || fetch();
            if (m_state == KFilterBase::End && (!hasInput || !startNextStream()))
                return 0;
            count = step(target, static_cast<uint>(std::min(wanted, Message::largestPiece)));
            if (count == 0 && !hasInput) {
                m_state = KFilterBase::End;
                return 0;
            }
        }
        return count == 0 && m_state == KFilterBase::Error ? -1 : count;
    }

    qint64 writeData(const char *, qint64) override { return -1; }

private:
    bool fetch()
    {
        m_input = m_packed.read(65536);
        // The filter hands out no more once all input is taken, even in the middle of bare deflate's last match.
        if (m_codec == Codec::Deflate && !m_input.isEmpty() && m_packed.atEnd())
            m_input.append('\0');
        m_unread = m_input.size();
        return m_unread > 0;
    }

    qint64 step(char *target, uint room)
    {
        m_filter->setInBuffer(m_input.constData() + m_input.size() - m_unread, m_unread);
        m_filter->setOutBuffer(target, room);
        m_state = m_filter->uncompress();
        m_unread = m_filter->inBufferAvailable();
        // The gzip filter goes on to the next stream by itself, and stumbles over padding.
        if (m_codec == Codec::Gzip && m_state == KFilterBase::Error && m_unread >= 4
            && m_input.right(m_unread).count('\0') == m_unread)
            m_state = KFilterBase::End;
        return room - m_filter->outBufferAvailable();
    }

    /// Zeros after a stream are padding.
    bool startNextStream()
    {
        if (m_codec == Codec::Deflate || m_input.constData()[m_input.size() - m_unread] == '\0')
            return false;
        startStream();
        return m_filter != nullptr;
    }

    void startStream()
    {
        endStream();
        m_filter.reset(KCompressionDevice::filterForCompressionType(filterTypeOf(m_codec)));
        if (m_filter)
            m_filter->setFilterFlags(m_codec == Codec::Deflate ? KFilterBase::NoHeaders : KFilterBase::WithHeaders);
        if (m_filter && !m_filter->init(ReadOnly))
            m_filter.reset();
        m_state = m_filter ? KFilterBase::Ok : KFilterBase::Error;
    }

    void endStream()
    {
        if (m_filter)
            m_filter->terminate();
    }

    QIODevice &m_packed;
    Codec m_codec;
    std::unique_ptr<KFilterBase> m_filter;
    KFilterBase::Result m_state = KFilterBase::Ok;
    QByteArray m_input;
    qsizetype m_unread = 0; ///< At the end of m_input.
};

} // namespace

std::unique_ptr<QIODevice> openFilter(QIODevice &packed, Codec codec)
{
    return std::make_unique<FilterDevice>(packed, codec);
}

} // namespace coffer::package
