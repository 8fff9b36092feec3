#include "tests/core/formats/patchfile/patchfixtures.h"

#include "core/io/bytewriter.h"
#include "tests/core/formats/mpq/mpqfixtures.h"

#include <QCryptographicHash>

namespace coffer::testing {

namespace {

QByteArray patchDigest(const QByteArray &bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Md5);
}

QByteArray wrapPatch(const QByteArray &before, const QByteArray &after, QByteArrayView method,
                     const QByteArray &payload, qsizetype expandedSize)
{
    ByteWriter patch;
    patch.bytes("PTCH").u32(68 + expandedSize).u32(before.size()).u32(after.size());
    patch.bytes("MD5_").u32(40).bytes(patchDigest(before)).bytes(patchDigest(after));
    return patch.bytes("XFRM").u32(12 + payload.size()).bytes(method).bytes(payload).data();
}

QByteArray withRunsCoded(const QByteArray &plain)
{
    ByteWriter coded;
    coded.u32(plain.size());
    for (qsizetype start = 0; start < plain.size();) {
        const bool isZero = plain[start] == 0;
        qsizetype length = 1;
        while (length < 128 && start + length < plain.size() && (plain[start + length] == 0) == isZero)
            ++length;
        coded.u8(length + (isZero ? -1 : 0x7F)).bytes(isZero ? QByteArray() : plain.sliced(start, length));
        start += length;
    }
    return coded.data();
}

} // namespace

QByteArray copyPatch(const QByteArray &before, const QByteArray &after)
{
    return wrapPatch(before, after, "COPY", after, after.size());
}

QByteArray differencePatch(const QByteArray &before, const QByteArray &after)
{
    // Both halves are differences to the start of `before`, with one extra byte between them.
    const qsizetype half = after.size() / 2;
    QByteArray addends;
    for (const QByteArray &part : {after.first(half), after.sliced(half + 1)}) {
        for (qsizetype index = 0; index < part.size(); ++index)
            addends += char(part[index] - (index < before.size() ? before[index] : 0));
    }
    ByteWriter plain;
    plain.bytes("BSDIFF40").u64(24).u64(addends.size()).u64(after.size());
    plain.u32(half).u32(1).u32(0x8000'0000 + half).u32(after.size() - half - 1).u32(0).u32(0);
    plain.bytes(addends).bytes(after.sliced(half, 1));
    const QByteArray coded = withRunsCoded(plain.data());
    return wrapPatch(before, after, "BSD0", coded.size() < plain.data().size() ? coded : plain.data(),
                     plain.data().size());
}

QByteArray mpqWithPatch(const QString &name, const QByteArray &patch)
{
    const QByteArray record = ByteWriter().u32(28).u32(0x8000'0000).u32(patch.size()).bytes(patchDigest(patch)).data();
    BentArchive bent(mpqBytes(draftOf({{name, record + patch}})));
    mpq::BlockEntry &block = bent.blockOf(name.toUtf8());
    block.flags |= mpq::blockflag::patch | mpq::blockflag::singleUnit | mpq::blockflag::compressed;
    block.size = qFromLittleEndian<quint32>(patch.constData() + 12);
    return bent.bytes();
}

} // namespace coffer::testing
