#include "app/package-helper/unpack.h"

#include "app/package-helper/channel.h"
#include "app/package-helper/cursor.h"
#include "app/package-helper/filterdevice.h"
#include "app/package-helper/lzmachain.h"
#include "app/package-helper/sevenzipfields.h"

#include <QBuffer>

#include <K7Zip>

namespace coffer::package {

namespace {

constexpr quint64 unpackedPiece = quint64(128) << 10U;

/// K7Zip unpacks all of an archive into memory, so it is given one that holds this block alone.
std::unique_ptr<QIODevice> openBcj2(RemoteFile &packed, const Block &block)
{
    QByteArray bytes =
        sevenzip::startHeader(block.storedSize, block.settings) + packed.bytesAt(0, block.storedSize) + block.settings;
    QBuffer buffer(&bytes);
    K7Zip archive(&buffer);
    require(archive.open(QIODevice::ReadOnly), Problem::DamagedData);
    const KArchiveFile *file = archive.directory()->file(archive.directory()->entries().value(0));
    if (!file)
        throw Failure(Problem::DamagedData);
    auto device = std::make_unique<QBuffer>();
    device->setData(file->data());
    device->open(QIODevice::ReadOnly);
    return device;
}

std::unique_ptr<QIODevice> openDecoder(RemoteFile &packed, const Block &block)
{
    switch (block.obstacle == Problem::None ? block.codec : Codec::Unknown) {
    case Codec::None:
        return nullptr;
    case Codec::Deflate:
    case Codec::Gzip:
    case Codec::Bzip2:
    case Codec::Xz:
    case Codec::Zstd:
        return openFilter(packed, block.codec);
    case Codec::LzmaChain:
        return openLzmaChain(packed, block.settings, block.size);
    case Codec::Bcj2:
        return openBcj2(packed, block);
    case Codec::Unknown:
        break;
    }
    throw Failure(block.obstacle, block.method);
}

} // namespace

Unpacker::Unpacker(const Block &block)
    : m_packed(block.offset, block.storedSize)
    , m_decoder(openDecoder(m_packed, block))
{
}

QByteArray Unpacker::read(quint64 count)
{
    QByteArray bytes(static_cast<int>(count), Qt::Uninitialized);
    qint64 filled = 0;
    while (filled < bytes.size() && !m_isDamaged) {
        const qint64 piece = content().read(bytes.data() + filled, bytes.size() - filled);
        m_isDamaged = piece < 0;
        if (piece <= 0)
            break;
        filled += piece;
    }
    bytes.truncate(static_cast<int>(filled));
    m_position += filled;
    return bytes;
}

bool Unpacker::skip(quint64 count)
{
    if (!m_decoder) {
        const quint64 step = std::min(count, m_packed.size() - m_position);
        m_position += step;
        return m_packed.seek(static_cast<qint64>(m_position)) && step == count;
    }
    while (count > 0) {
        const quint64 step = read(std::min(count, unpackedPiece)).size();
        if (step == 0)
            return false;
        count -= step;
    }
    return true;
}

void sendUnpacked(const Block &block, quint64 offset, quint64 size)
{
    Unpacker unpacker(block);
    require(unpacker.skip(offset), Problem::DamagedData);
    while (size > 0) {
        const QByteArray piece = unpacker.read(std::min(size, unpackedPiece));
        require(!piece.isEmpty(), Problem::DamagedData);
        channel::send({Say::Bytes, piece});
        size -= piece.size();
    }
}

} // namespace coffer::package
