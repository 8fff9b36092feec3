#include "core/formats/mpq/mpqsignature.h"

#include "core/base/tr.h"

#include <QFileInfo>

namespace coffer::mpq {

namespace {

QByteArray reversed(QByteArray bytes)
{
    std::ranges::reverse(bytes);
    return bytes;
}

/// What comes before the digest in the signed number: PKCS #1 v1.5 with the mark of MD5, or Blizzard's own filler.
QByteArray paddingOf(Scheme scheme)
{
    if (scheme == Scheme::Strong)
        return '\x0B' + QByteArray(235, '\xBB');
    return QByteArray::fromHex("0001") + QByteArray(27, '\xFF')
        + QByteArray::fromHex("003020300C06082A864886F70D020505000410");
}

/// The strong scheme has the digest in a little-endian number. This turns it either way.
QByteArray inNumberOrder(Scheme scheme, const QByteArray &digest)
{
    return scheme == Scheme::Strong ? reversed(digest) : digest;
}

} // namespace

QByteArray tailBytes(Tail tail, const QString &archivePath)
{
    if (tail == Tail::FileName)
        return QFileInfo(archivePath).fileName().toUtf8().toUpper();
    return tail == Tail::Archive ? QByteArray("ARCHIVE") : QByteArray();
}

Result<RsaKey> loadSigningKey(const QString &path, Scheme scheme)
{
    COFFER_LET(key, RsaKey::load(path));
    if (!key.isPrivate())
        return Error{ErrorCode::InvalidOption, Tr::tr("this is a public key; signing needs the private one"), path};
    if (key.size() != keySizeOf(scheme)) {
        const QString cause = Tr::tr("the key has %1 bits, but this kind of signature needs %2");
        return Error{ErrorCode::InvalidOption, cause.arg(key.size() * 8).arg(keySizeOf(scheme) * 8), path};
    }
    return key;
}

Result<QByteArray> signDigest(Scheme scheme, const RsaKey &key, const QByteArray &digest)
{
    COFFER_LET(signature, key.sign(paddingOf(scheme) + inNumberOrder(scheme, digest)));
    return reversed(signature).prepend(prefixOf(scheme));
}

std::optional<QByteArray> signedDigest(Scheme scheme, const RsaKey &key, const QByteArray &stored)
{
    const QByteArray number = key.recover(reversed(stored.mid(prefixOf(scheme).size())));
    const QByteArray padding = paddingOf(scheme);
    if (!number.startsWith(padding))
        return std::nullopt;
    return inNumberOrder(scheme, number.sliced(padding.size()));
}

} // namespace coffer::mpq
