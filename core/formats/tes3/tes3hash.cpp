#include "core/formats/tes3/tes3hash.h"

#include <QByteArray>

#include <bit>

namespace coffer::tes3 {

Hash hashPath(QByteArrayView path, HighBytes highBytes)
{
    const QByteArray lowered = path.toByteArray().toLower();
    const qsizetype middle = lowered.size() / 2;
    const auto term = [&](qsizetype start, qsizetype position) {
        const auto byte = static_cast<quint8>(lowered[start + position]);
        const quint32 widened = highBytes == HighBytes::Signed && byte >= 0x80 ? 0xFFFFFF00 | byte : byte;
        return widened << (position % 4 * 8);
    };

    Hash hash;
    for (qsizetype position = 0; position < middle; ++position)
        hash.firstHalf ^= term(0, position);
    for (qsizetype position = 0; position < lowered.size() - middle; ++position) {
        const quint32 value = term(middle, position);
        hash.secondHalf = std::rotr(hash.secondHalf ^ value, static_cast<int>(value % 32));
    }
    return hash;
}

} // namespace coffer::tes3
