#include "core/formats/ba2/ba2hash.h"

#include "core/codecs/deflate.h"

#include <QtEndian>

namespace coffer::ba2 {

namespace {

/// CRC-32 without its two inversions.
quint32 hashPart(QByteArray part, HighBytes highBytes)
{
    if (highBytes == HighBytes::Skipped)
        part.removeIf([](char byte) { return quint8(byte) >= 0x80; });
    return ~deflate::checksum(asBytes(part), ~0U);
}

} // namespace

Hash hashPath(QByteArrayView path, HighBytes highBytes)
{
    QByteArray name = path.toByteArray().toLower().replace('/', '\\');
    while (name.startsWith('\\'))
        name.remove(0, 1);
    while (name.endsWith('\\'))
        name.chop(1);

    const qsizetype slash = name.lastIndexOf('\\');
    const QByteArray file = name.sliced(slash + 1);
    const qsizetype dot = file.contains('.') ? file.lastIndexOf('.') : file.size();
    const QByteArray extension = file.mid(dot + 1).leftJustified(sizeof(quint32), '\0');
    return {hashPart(file.first(dot), highBytes), qFromLittleEndian<quint32>(extension.constData()),
            hashPart(name.first(std::max<qsizetype>(slash, 0)), highBytes)};
}

} // namespace coffer::ba2
