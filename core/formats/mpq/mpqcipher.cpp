#include "core/formats/mpq/mpqcipher.h"

#include <QtEndian>

#include <bit>

namespace coffer::mpq {

namespace {

enum Row { SlotRow, NameARow, NameBRow, KeyRow, CipherRow, RowCount };
constexpr quint32 firstSeed = 0xEEEEEEEE;

constexpr auto cryptTable = [] {
    std::array<std::array<quint32, 256>, RowCount> table{};
    quint32 state = 0x00100001;
    const auto nextHalf = [&state] {
        state = (state * 125 + 3) % 0x2AAAAB;
        return state & 0xFFFFU;
    };
    for (size_t column = 0; column < 256; ++column) {
        for (auto &row : table) {
            const quint32 high = nextHalf();
            row[column] = high << 16U | nextHalf();
        }
    }
    return table;
}();

quint32 hashWith(Row row, QByteArrayView name)
{
    quint32 hash = 0x7FED7FED;
    quint32 seed = firstSeed;
    for (const quint8 byte : asBytes(name)) {
        const quint8 upper = byte >= 'a' && byte <= 'z' ? byte - ('a' - 'A') : byte;
        hash = cryptTable[row][upper] ^ (hash + seed);
        seed = upper + hash + seed * 33 + 3;
    }
    return hash;
}

using JenkinsState = std::array<quint32, 3>;

void jenkinsMix(JenkinsState &state)
{
    size_t step = 0;
    for (const int rotation : {4, 6, 8, 16, 19, 4}) {
        quint32 &changed = state[step % 3];
        quint32 &previous = state[(step + 2) % 3];
        changed = (changed - previous) ^ std::rotl(previous, rotation);
        previous += state[++step % 3];
    }
}

void jenkinsFinish(JenkinsState &state)
{
    size_t step = 2;
    for (const int rotation : {14, 11, 25, 16, 4, 14, 24}) {
        const quint32 previous = state[(step + 2) % 3];
        quint32 &changed = state[step++ % 3];
        changed = (changed ^ previous) - std::rotl(previous, rotation);
    }
}

} // namespace

quint32 slotHash(QByteArrayView name)
{
    return hashWith(SlotRow, name);
}

quint64 nameHash(QByteArrayView name)
{
    return quint64(hashWith(NameBRow, name)) << 32U | hashWith(NameARow, name);
}

quint32 keyHash(QByteArrayView name)
{
    return hashWith(KeyRow, name);
}

quint64 jenkinsHash(QByteArrayView name)
{
    constexpr qsizetype groupSize = 12;
    QByteArray text = name.toByteArray().toLower().replace('/', '\\');
    text.append(static_cast<qsizetype>(piecesIn(text.size(), groupSize)) * groupSize - text.size(), '\0');

    const quint32 start = 0xDEADBEEF + static_cast<quint32>(name.size()) + 2;
    JenkinsState state{start, start, start + 1};
    for (qsizetype group = 0; group < text.size(); group += groupSize) {
        for (size_t word = 0; word < state.size(); ++word)
            state[word] += qFromLittleEndian<quint32>(text.constData() + group + word * wordSize);
        if (group + groupSize < text.size())
            jenkinsMix(state);
        else
            jenkinsFinish(state);
    }
    return quint64(state[1]) << 32U | state[2];
}

quint32 fileKey(QByteArrayView path, const BlockEntry &block)
{
    const quint32 key = keyHash(path.sliced(path.lastIndexOf('\\') + 1));
    return block.has(blockflag::adjustedKey) ? (key + static_cast<quint32>(block.offset)) ^ block.size : key;
}

template<bool isEncrypting>
void Cipher::apply(MutableByteView bytes)
{
    // In locals, or else each store through `bytes` would force the members back to memory.
    quint32 key = m_key;
    quint32 seed = m_seed;
    for (; bytes.size() >= wordSize; bytes = bytes.subspan(wordSize)) {
        seed += cryptTable[CipherRow][key & 0xFFU];
        const auto before = qFromLittleEndian<quint32>(bytes.data());
        const quint32 after = before ^ (key + seed);
        qToLittleEndian(after, bytes.data());
        key = ((~key << 21U) + 0x11111111) | key >> 11U;
        seed = (isEncrypting ? before : after) + seed * 33 + 3;
    }
    m_key = key;
    m_seed = seed;
}

void Cipher::encrypt(MutableByteView bytes)
{
    apply<true>(bytes);
}

void Cipher::decrypt(MutableByteView bytes)
{
    apply<false>(bytes);
}

std::vector<quint32> keysThatTurn(quint32 plain, quint32 encrypted)
{
    // The first word is masked with key + seed + table[low byte of key], so each low byte implies one key.
    std::vector<quint32> keys;
    for (quint32 lowByte = 0; lowByte < 256; ++lowByte) {
        const quint32 key = (plain ^ encrypted) - firstSeed - cryptTable[CipherRow][lowByte];
        if ((key & 0xFFU) == lowByte)
            keys.push_back(key);
    }
    return keys;
}

} // namespace coffer::mpq
