#pragma once

#include "core/formats/mpq/mpqlayout.h"
#include "core/formats/mpq/rsakey.h"

/// How a digest becomes a stored signature, and back.
namespace coffer::mpq {

enum class Scheme {
    Weak, ///< An MD5 under a 512-bit key, stored as the file "(signature)".
    Strong, ///< A SHA-1 under a 2048-bit key, stored after the archive.
};

/// What a strong signature hashes after the archive.
enum class Tail { None, FileName, Archive };
QByteArray tailBytes(Tail tail, const QString &archivePath);

constexpr qsizetype keySizeOf(Scheme scheme)
{
    return scheme == Scheme::Weak ? 64 : 256;
}

/// What is stored before the signature itself.
constexpr QByteArrayView prefixOf(Scheme scheme)
{
    return scheme == Scheme::Weak ? QByteArrayView("\0\0\0\0\0\0\0\0", 8) : QByteArrayView("NGIS");
}

constexpr quint64 storedSizeOf(Scheme scheme)
{
    return prefixOf(scheme).size() + keySizeOf(scheme);
}

/// Refuses a key that is public, or not of the scheme's size.
Result<RsaKey> loadSigningKey(const QString &path, Scheme scheme);

/// With its prefix.
Result<QByteArray> signDigest(Scheme scheme, const RsaKey &key, const QByteArray &digest);
/// The digest within a stored signature, if `key` made it.
std::optional<QByteArray> signedDigest(Scheme scheme, const RsaKey &key, const QByteArray &stored);

} // namespace coffer::mpq
