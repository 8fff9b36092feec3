#include "core/formats/mpq/rsakey.h"

#include "core/base/tr.h"
#include "core/io/inputfile.h"

#include <QScopeGuard>

#include <openssl/core_names.h>
#include <openssl/err.h>
#include <openssl/param_build.h>
#include <openssl/rsa.h>
#include <openssl/x509.h>

namespace coffer::mpq {

namespace {

constexpr quint64 largestKeyFile = 64_KiB;

template<typename T>
std::unique_ptr<T, void (*)(T *)> owned(T *object, void (*release)(T *))
{
    return {object, release};
}

/// The DER within PEM's armour. Its label is ignored, since keys are often passed around under a wrong one.
QByteArray withoutArmour(const QByteArray &text)
{
    const QByteArray dashes = "-----";
    const qsizetype label = text.indexOf(dashes + "BEGIN");
    if (label < 0)
        return text;
    const qsizetype start = text.indexOf(dashes, label + dashes.size()) + dashes.size();
    return QByteArray::fromBase64(text.mid(start, text.indexOf(dashes, start) - start));
}

/// Empty if OpenSSL refuses.
template<typename Start, typename Run>
QByteArray applyRaw(EVP_PKEY *key, const QByteArray &input, Start start, Run run)
{
    const auto context = owned(EVP_PKEY_CTX_new(key, nullptr), EVP_PKEY_CTX_free);
    QByteArray output(EVP_PKEY_get_size(key), '\0');
    size_t size = output.size();
    const bool done = context && input.size() == output.size() && start(context.get()) > 0
        && EVP_PKEY_CTX_set_rsa_padding(context.get(), RSA_NO_PADDING) > 0
        && run(context.get(), asMutableBytes(output).data(), &size, asBytes(input).data(), input.size()) > 0;
    ERR_clear_error();
    return done ? output : QByteArray();
}

} // namespace

RsaKey::RsaKey(evp_pkey_st *key, bool isPrivate)
    : m_key(key, EVP_PKEY_free)
    , m_isPrivate(isPrivate)
{
}

Result<RsaKey> RsaKey::load(const QString &path)
{
    COFFER_LET(file, InputFile::open(path));
    COFFER_LET(text, file.read({0, std::min(file.size(), largestKeyFile)}));
    const QByteArray der = withoutArmour(text);
    const auto forgetErrors = qScopeGuard(ERR_clear_error);
    const auto parse = [&](const auto &parser) {
        const quint8 *cursor = asBytes(der).data();
        return parser(nullptr, &cursor, der.size());
    };

    EVP_PKEY *parsed = parse(d2i_PUBKEY);
    if (!parsed)
        parsed = parse(std::bind_front(d2i_PublicKey, EVP_PKEY_RSA));
    const bool isPublic = parsed;
    RsaKey key(isPublic ? parsed : parse(d2i_AutoPrivateKey), !isPublic);
    if (key.m_key && EVP_PKEY_is_a(key.m_key.get(), "RSA"))
        return key;
    return Error{ErrorCode::Unsupported, Tr::tr("this is not an RSA key in PEM or DER form without a passphrase"),
                 path};
}

Result<RsaKey> RsaKey::fromModulus(ByteView modulus)
{
    const auto number = owned(BN_bin2bn(modulus.data(), int(modulus.size()), nullptr), BN_free);
    const auto builder = owned(OSSL_PARAM_BLD_new(), OSSL_PARAM_BLD_free);
    const auto context = owned(EVP_PKEY_CTX_new_from_name(nullptr, "RSA", nullptr), EVP_PKEY_CTX_free);
    if (number && builder && context && OSSL_PARAM_BLD_push_BN(builder.get(), OSSL_PKEY_PARAM_RSA_N, number.get())
        && OSSL_PARAM_BLD_push_uint(builder.get(), OSSL_PKEY_PARAM_RSA_E, RSA_F4)) {
        const auto parameters = owned(OSSL_PARAM_BLD_to_param(builder.get()), OSSL_PARAM_free);
        EVP_PKEY *key = nullptr;
        if (parameters && EVP_PKEY_fromdata_init(context.get()) > 0
            && EVP_PKEY_fromdata(context.get(), &key, EVP_PKEY_PUBLIC_KEY, parameters.get()) > 0)
            return RsaKey(key, false);
    }
    return Error{ErrorCode::Unsupported, Tr::tr("OpenSSL cannot make an RSA key")};
}

qsizetype RsaKey::size() const
{
    return EVP_PKEY_get_size(m_key.get());
}

Result<QByteArray> RsaKey::sign(const QByteArray &message) const
{
    QByteArray signature = applyRaw(m_key.get(), message, EVP_PKEY_sign_init, EVP_PKEY_sign);
    if (signature.isEmpty())
        return Error{ErrorCode::Unsupported, Tr::tr("OpenSSL cannot sign with this key")};
    return signature;
}

QByteArray RsaKey::recover(const QByteArray &signature) const
{
    return applyRaw(m_key.get(), signature, EVP_PKEY_verify_recover_init, EVP_PKEY_verify_recover);
}

} // namespace coffer::mpq
