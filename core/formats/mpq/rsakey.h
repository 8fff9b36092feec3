#pragma once

#include "core/base/bytes.h"

#include <memory>

struct evp_pkey_st;

namespace coffer::mpq {

/// An RSA key in OpenSSL's hands. It pads nothing, as Blizzard has a padding of its own. Numbers are big-endian.
class RsaKey
{
public:
    /// Takes a public or a private key, in PEM or DER, without a passphrase.
    static Result<RsaKey> load(const QString &path);
    /// A public key with the exponent 65537.
    static Result<RsaKey> fromModulus(ByteView modulus);

    /// Of the modulus, and so of a signature, in bytes.
    qsizetype size() const;
    bool isPrivate() const { return m_isPrivate; }

    Result<QByteArray> sign(const QByteArray &message) const;
    /// What was signed, if this key did it; otherwise noise, or nothing.
    QByteArray recover(const QByteArray &signature) const;

private:
    RsaKey(evp_pkey_st *key, bool isPrivate);

    std::shared_ptr<evp_pkey_st> m_key;
    bool m_isPrivate;
};

} // namespace coffer::mpq
