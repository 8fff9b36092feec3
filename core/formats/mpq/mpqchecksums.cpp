#include "core/formats/mpq/mpqchecksums.h"

#include "core/codecs/deflate.h"

namespace coffer::mpq {

QByteArray md5Of(ByteView bytes)
{
    return QCryptographicHash::hash(asChars(bytes), QCryptographicHash::Md5);
}

bool isRecorded(QByteArrayView md5)
{
    return md5.count('\0') < md5.size();
}

bool matchesMd5(ByteView bytes, QByteArrayView md5)
{
    return !isRecorded(md5) || md5Of(bytes) == md5;
}

quint32 sectorChecksum(ByteView sector)
{
    return deflate::adlerChecksum(sector, 0);
}

bool matchesSectorChecksum(ByteView sector, quint32 checksum)
{
    return checksum == 0 || checksum == 0xFFFFFFFF || checksum == sectorChecksum(sector);
}

ByteSink ChunkDigester::sink()
{
    return [this](ByteView piece) -> Result<void> {
        while (!piece.empty()) {
            const size_t count = std::min<quint64>(piece.size(), m_chunkSize - m_filled);
            m_hash.addData(asChars(piece.first(count)));
            piece = piece.subspan(count);
            m_filled += count;
            if (m_filled == m_chunkSize)
                endChunk();
        }
        return {};
    };
}

QByteArray ChunkDigester::finish()
{
    if (m_filled > 0)
        endChunk();
    return m_digests;
}

void ChunkDigester::endChunk()
{
    m_digests += m_hash.resultView();
    m_hash.reset();
    m_filled = 0;
}

} // namespace coffer::mpq
