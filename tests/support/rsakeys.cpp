#include "tests/support/rsakeys.h"

#include "core/base/tr.h"

#include <openssl/pem.h>
#include <openssl/rsa.h>

#include <memory>

namespace coffer::testing {

void writeKeyPair(const QString &stem, int bits)
{
    using File = std::unique_ptr<BIO, decltype(&BIO_free)>;
    const std::unique_ptr<EVP_PKEY, decltype(&EVP_PKEY_free)> key(
        EVP_PKEY_Q_keygen(nullptr, nullptr, "RSA", size_t(bits)), EVP_PKEY_free);
    const File privateFile(BIO_new_file(qUtf8Printable(stem + u".pem"_s), "w"), BIO_free);
    const File publicFile(BIO_new_file(qUtf8Printable(stem + u".pub"_s), "w"), BIO_free);
    if (!PEM_write_bio_PrivateKey(privateFile.get(), key.get(), nullptr, nullptr, 0, nullptr, nullptr)
        || !PEM_write_bio_PUBKEY(publicFile.get(), key.get()))
        qFatal("Cannot write the keys %s", qPrintable(stem));
}

} // namespace coffer::testing
