#include "app/package-helper/lzmachain.h"

#include "app/package-helper/cursor.h"

#include <QScopeGuard>

#include <array>

namespace coffer::package {

namespace {

void fitToSize(lzma_filter &filter, quint64 size)
{
    if (filter.id != LZMA_FILTER_LZMA1EXT && filter.id != LZMA_FILTER_LZMA2)
        return;
    auto *options = static_cast<lzma_options_lzma *>(filter.options);
    // No match reaches further back than the content is long, whatever the header claims.
    options->dict_size = static_cast<quint32>(std::min<quint64>(options->dict_size, size));
    options->ext_flags = LZMA_LZMA1EXT_ALLOW_EOPM;
    lzma_set_ext_size(*options, size);
}

class LzmaDevice : public QIODevice
{
public:
    LzmaDevice(QIODevice &packed, const QByteArray &links, quint64 unpackedSize)
        : m_packed(packed)
    {
        std::array<lzma_filter, LZMA_FILTERS_MAX + 1> filters{};
        filters.fill({LZMA_VLI_UNKNOWN, nullptr});
        const auto release = qScopeGuard([&] { lzma_filters_free(filters.data(), nullptr); });
        Cursor cursor(links);
        for (size_t index = 0; index < LZMA_FILTERS_MAX && cursor.remaining() > 0; ++index) {
            filters.at(index).id = cursor.u64();
            const QByteArray properties = cursor.bytes(cursor.u32());
            const auto *bytes = reinterpret_cast<const quint8 *>(properties.constData());
            require(lzma_properties_decode(&filters.at(index), nullptr, bytes, properties.size()) == LZMA_OK,
                    Problem::DamagedData);
            fitToSize(filters.at(index), unpackedSize);
        }
        const lzma_ret status = lzma_raw_decoder(&m_stream, filters.data());
        require(status == LZMA_OK, status == LZMA_MEM_ERROR ? Problem::OutOfMemory : Problem::DamagedData);
        QIODevice::open(ReadOnly | Unbuffered);
    }
    Q_DISABLE_COPY_MOVE(LzmaDevice)
    ~LzmaDevice() override { lzma_end(&m_stream); }

    bool isSequential() const override { return true; }

protected:
    qint64 readData(char *target, qint64 wanted) override
    {
        m_stream.next_out = reinterpret_cast<quint8 *>(target);
        m_stream.avail_out = wanted;
        while (m_status == LZMA_OK && m_stream.avail_out > 0) {
            if (m_stream.avail_in == 0) {
                m_input = m_packed.read(65536);
                m_stream.next_in = reinterpret_cast<const quint8 *>(m_input.constData());
                m_stream.avail_in = m_input.size();
            }
            m_status = lzma_code(&m_stream, LZMA_RUN);
        }
        const qint64 count = wanted - static_cast<qint64>(m_stream.avail_out);
        return count > 0 || m_status == LZMA_STREAM_END ? count : -1;
    }

    qint64 writeData(const char *, qint64) override { return -1; }

private:
    QIODevice &m_packed;
    QByteArray m_input;
    lzma_stream m_stream{};
    lzma_ret m_status = LZMA_OK;
};

} // namespace

QByteArray lzmaLink(lzma_vli filter, const QByteArray &properties)
{
    return littleEndian<quint64>(filter) + littleEndian<quint32>(properties.size()) + properties;
}

std::unique_ptr<QIODevice> openLzmaChain(QIODevice &packed, const QByteArray &links, quint64 size)
{
    return std::make_unique<LzmaDevice>(packed, links, size);
}

} // namespace coffer::package
