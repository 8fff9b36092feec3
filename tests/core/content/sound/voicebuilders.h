#pragma once

#include "core/io/bytewriter.h"

namespace coffer::testing {

/// A second and a half of mono at 44,100 Hz, with no real packets.
inline QByteArray xwmBytes()
{
    ByteWriter out;
    out.bytes("RIFF")
        .u32(58)
        .bytes("XWMAfmt ")
        .u32(18)
        .u16(0x161)
        .u16(1)
        .u32(44'100)
        .u32(4000)
        .u16(1487)
        .u16(16)
        .u16(0);
    return out.bytes("dpds").u32(8).u32(4096).u32(132'300).bytes("data").u32(4).bytes("wma!").data();
}

inline QByteArray fuzOf(const QByteArray &lip, const QByteArray &audio)
{
    return ByteWriter().bytes("FUZE").u32(1).u32(lip.size()).bytes(lip).bytes(audio).data();
}

} // namespace coffer::testing
