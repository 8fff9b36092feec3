#pragma once

#include "core/formats/mpq/mpqlayout.h"

#include <QCryptographicHash>

namespace coffer::mpq {

QByteArray md5Of(ByteView bytes);
/// An MD5 that is missing or all zeros was not recorded.
bool isRecorded(QByteArrayView md5);
/// True too if none was recorded.
bool matchesMd5(ByteView bytes, QByteArrayView md5);

/// Of a sector as it is stored, but not encrypted.
quint32 sectorChecksum(ByteView sector);
/// True too if none was recorded.
bool matchesSectorChecksum(ByteView sector, quint32 checksum);

/// Takes a stream of stored bytes, and gives the MD5s that follow it in a version 3 archive.
class ChunkDigester
{
public:
    explicit ChunkDigester(quint32 chunkSize)
        : m_chunkSize(chunkSize)
    {
    }

    ByteSink sink();
    QByteArray finish();

private:
    void endChunk();

    const quint64 m_chunkSize;
    quint64 m_filled = 0;
    QCryptographicHash m_hash{QCryptographicHash::Md5};
    QByteArray m_digests;
};

} // namespace coffer::mpq
