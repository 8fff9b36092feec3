#pragma once

#include "core/base/bytes.h"

#include <array>

namespace coffer {

/// Rules out, without decoding them, bytes that cannot hold an ASCII text in any letter case.
class AsciiNeedle
{
public:
    /// Each character takes `unitSize` bytes, in either byte order.
    AsciiNeedle(const QString &text, size_t unitSize);

    bool occursIn(ByteView bytes) const;

private:
    std::vector<quint8> m_folded;
    std::array<size_t, 256> m_skips{};
};

} // namespace coffer
