#include "core/formats/mpq/mpqsignaturecheck.h"

#include "core/formats/mpq/mpqkeys.h"
#include "core/formats/mpq/mpqsignature.h"

#include <QCryptographicHash>

namespace coffer::mpq {

namespace {

struct FoundSignature {
    Scheme scheme;
    quint64 position;
    QByteArray stored; ///< Empty if it does not have the size that it must.
};

QString schemeName(Scheme scheme)
{
    return scheme == Scheme::Weak ? Tr::tr("weak") : Tr::tr("strong");
}

/// Nothing if the header's word for it is of no use, as in protected maps.
std::optional<quint64> statedEnd(const InputFile &file, const Directory &directory)
{
    const Header &header = directory.header;
    quint64 size = header.archiveSize;
    if (header.version == Version::BurningCrusade && file.size() - directory.base >= 4_GiB) {
        // Its size has only 32 bits, so the last table marks the end.
        size = std::max({header.hashes.offset + header.hashes.storedSize,
                         header.blocks.offset + header.blockCount * tableEntrySize,
                         header.highOffsets.offset + header.blockCount * sizeof(quint16)});
    }
    if (size < headerSizeOf(header.version) || size > file.size() - directory.base)
        return std::nullopt;
    return directory.base + size;
}

std::optional<FoundSignature> findStrongSignature(const InputFile &file, const Directory &directory)
{
    constexpr quint64 size = storedSizeOf(Scheme::Strong);
    const quint64 atTheEnd = file.size() - std::min(size, file.size() - directory.base);
    for (const quint64 position : {statedEnd(file, directory).value_or(atTheEnd), atTheEnd}) {
        const Result<QByteArray> bytes = file.read(ByteRange{position, size}.clampedTo(file.size()));
        if (bytes && bytes->startsWith(prefixOf(Scheme::Strong)))
            return FoundSignature{Scheme::Strong, position, *bytes};
    }
    return std::nullopt;
}

std::optional<FoundSignature> findWeakSignature(const InputFile &file, const Directory &directory,
                                                const Catalog &catalog)
{
    const Record *record = catalog.find(special::signature);
    const std::optional<BlockEntry> block = record ? directory.effectiveBlock(record->block) : std::nullopt;
    if (!block)
        return std::nullopt;
    constexpr quint64 size = storedSizeOf(Scheme::Weak);
    const quint64 position = directory.position(block->offset);
    const Result<QByteArray> bytes = file.read({position, size});
    if (!bytes || block->storedSize != size)
        return FoundSignature{Scheme::Weak, position, {}};
    // Tools leave room for a signature that is never made.
    if (bytes->count('\0') == bytes->size())
        return std::nullopt;
    return FoundSignature{Scheme::Weak, position, *bytes};
}

std::vector<FoundSignature> findSignatures(const InputFile &file, const Directory &directory, const Catalog &catalog)
{
    std::vector<FoundSignature> found;
    for (const auto &signature : {findWeakSignature(file, directory, catalog), findStrongSignature(file, directory)}) {
        if (signature)
            found.push_back(*signature);
    }
    return found;
}

class SignatureChecker
{
public:
    SignatureChecker(const InputFile &file, const Directory &directory, QString signedName, const JobContext &context)
        : m_file(file)
        , m_signedName(std::move(signedName))
        , m_context(context)
        , m_start(directory.mapHeader ? 0 : directory.base)
    {
        const std::optional<FoundSignature> strong = findStrongSignature(file, directory);
        m_end = strong ? strong->position : statedEnd(file, directory).value_or(file.size());
    }

    Result<SignatureVerdict> check(const FoundSignature &found, const std::vector<NamedKey> &keys) const
    {
        const QString kind = schemeName(found.scheme);
        for (const NamedKey &key : keys) {
            const std::optional<QByteArray> digest = signedDigest(found.scheme, key.key, found.stored);
            if (!digest)
                continue;
            const bool isWeak = found.scheme == Scheme::Weak;
            COFFER_LET(matches, isWeak ? matchesWeak(*digest, found.position) : matchesStrong(*digest));
            if (matches)
                return SignatureVerdict{SignatureVerdict::State::Valid,
                                        Tr::tr("valid (%1, made with %2)").arg(kind, key.description), key.id};
            const QString text = isWeak
                ? Tr::tr("invalid (%1, made with %2, but the archive has changed since)")
                : Tr::tr("invalid (%1, made with %2, but the archive was changed or renamed since)");
            return SignatureVerdict{SignatureVerdict::State::Invalid, text.arg(kind, key.description), key.id};
        }
        const QString text = Tr::tr("invalid (%1, and damaged or made with a key that was not given)");
        return SignatureVerdict{SignatureVerdict::State::Invalid, text.arg(kind)};
    }

private:
    Result<void> addRange(QCryptographicHash &hash, quint64 start, quint64 end) const
    {
        const auto add = [&](ByteView piece) -> Result<void> {
            hash.addData(asChars(piece));
            return {};
        };
        return m_file.stream({start, end - start}, add, m_context);
    }

    Result<bool> matchesWeak(const QByteArray &digest, quint64 position) const
    {
        // The signature's own file counts as zeros.
        const quint64 gapStart = std::clamp(position, m_start, m_end);
        const quint64 gapEnd = std::clamp(position + storedSizeOf(Scheme::Weak), m_start, m_end);
        QCryptographicHash hash(QCryptographicHash::Md5);
        COFFER_TRY(addRange(hash, m_start, gapStart));
        hash.addData(QByteArray(qsizetype(gapEnd - gapStart), '\0'));
        COFFER_TRY(addRange(hash, gapEnd, m_end));
        return hash.result() == digest;
    }

    Result<bool> matchesStrong(const QByteArray &digest) const
    {
        // Nothing tells which tail was used, and a QCryptographicHash cannot be copied to try each on one reading.
        for (const Tail tail : {Tail::FileName, Tail::Archive, Tail::None}) {
            QCryptographicHash hash(QCryptographicHash::Sha1);
            COFFER_TRY(addRange(hash, m_start, m_end));
            hash.addData(tailBytes(tail, m_signedName));
            if (hash.result() == digest)
                return true;
        }
        return false;
    }

    const InputFile &m_file;
    const QString m_signedName;
    const JobContext &m_context;
    const quint64 m_start;
    quint64 m_end = 0;
};

} // namespace

Result<SignatureVerdict> checkSignatures(const InputFile &file, const Directory &directory, const Catalog &catalog,
                                         const SignatureOptions &options, const JobContext &context)
{
    COFFER_LET(keys, loadPublicKeys(options.keyFiles));
    const SignatureChecker checker(file, directory, options.originalName.isEmpty() ? file.path() : options.originalName,
                                   context);
    SignatureVerdict verdict;
    for (const FoundSignature &found : findSignatures(file, directory, catalog)) {
        COFFER_LET(signature, checker.check(found, keys));
        if (signature.state == SignatureVerdict::State::Invalid)
            return signature;
        if (verdict.state == SignatureVerdict::State::Valid)
            signature.text = Tr::tr("%1 and %2").arg(verdict.text, signature.text);
        verdict = signature;
    }
    return verdict;
}

QStringList signatureKinds(const InputFile &file, const Directory &directory, const Catalog &catalog)
{
    QStringList kinds;
    for (const FoundSignature &found : findSignatures(file, directory, catalog))
        kinds << schemeName(found.scheme);
    return kinds;
}

} // namespace coffer::mpq
