#pragma once

#include "core/formats/mpq/mpqlayout.h"

#include <vector>

/// Storm's hashes and its cipher, which share one table.
namespace coffer::mpq {

/// These ignore the case of "a" to "z", but tell "/" from "\".
quint32 slotHash(QByteArrayView name);
/// Hash A in the low half and hash B in the high one, as the hash table holds them.
quint64 nameHash(QByteArrayView name);
quint32 keyHash(QByteArrayView name);

/// The hash of the HET and BET tables. It ignores the kind of slash too.
quint64 jenkinsHash(QByteArrayView name);

constexpr quint32 hashTableKey = 0xC3AF3770;
constexpr quint32 blockTableKey = 0xEC83B3A3;

/// The key of a file's first sector. Each further sector adds 1, and the offset table takes 1 away.
quint32 fileKey(QByteArrayView path, const BlockEntry &block);

/// One run of the cipher, which may be fed in pieces of whole words. Bytes after the last whole word stay plain.
class Cipher
{
public:
    explicit Cipher(quint32 key)
        : m_key(key)
    {
    }

    void encrypt(MutableByteView bytes);
    void decrypt(MutableByteView bytes);

private:
    template<bool isEncrypting>
    void apply(MutableByteView bytes);

    quint32 m_key;
    quint32 m_seed = 0xEEEEEEEE;
};

/// Every key under which a run that starts with the word `plain` starts with `encrypted`: one, on average.
std::vector<quint32> keysThatTurn(quint32 plain, quint32 encrypted);

} // namespace coffer::mpq
