#include "core/formats/patchfile/patchfile.h"

#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/io/bytereader.h"

#include <QCryptographicHash>

namespace coffer {

namespace {

constexpr quint64 patchHeaderSize = 68;

struct PatchHeader {
    quint64 payloadSize = 0; ///< Once its runs are expanded.
    quint64 sizeAfter = 0;
    QByteArray md5Before;
    QByteArray md5After;
    QByteArray method;
};

Error damagedPatch()
{
    return {ErrorCode::Damaged, Tr::tr("the patch file is damaged")};
}

Result<void> checkPatchLimit(quint64 size)
{
    if (size <= limits::wholeContentBytes)
        return {};
    return Error{ErrorCode::LimitExceeded,
                 Tr::tr("a patch is applied only to files of up to %1").arg(sizeText(limits::wholeContentBytes))};
}

Result<PatchHeader> parsePatchHeader(const QByteArray &patch)
{
    ByteReader reader(asBytes(patch));
    PatchHeader header;
    reader.skip(4);
    const quint64 total = reader.u32();
    reader.skip(4);
    header.sizeAfter = reader.u32();
    reader.skip(8);
    header.md5Before = asChars(reader.bytes(16)).toByteArray();
    header.md5After = asChars(reader.bytes(16)).toByteArray();
    reader.skip(8);
    header.method = asChars(reader.bytes(4)).toByteArray();
    if (!reader.ok() || !patch.startsWith("PTCH") || total < patchHeaderSize)
        return damagedPatch();
    header.payloadSize = total - patchHeaderSize;
    return header;
}

QByteArray expandRuns(QByteArrayView packed, qsizetype size)
{
    constexpr quint8 literalBit = 0x80;
    ByteReader reader(asBytes(packed));
    reader.skip(4);
    QByteArray expanded;
    while (reader.remaining() > 0 && expanded.size() < size) {
        const quint8 control = reader.u8();
        if (control >= literalBit)
            expanded += asChars(reader.bytes(control - literalBit + 1));
        else
            expanded.append(control + 1, '\0');
    }
    return expanded.leftJustified(size, '\0', true);
}

Result<QByteArray> applyBinaryDifference(ByteView before, const QByteArray &difference, quint64 size)
{
    constexpr quint32 backwardBit = 0x8000'0000;
    ByteReader extra(asBytes(difference));
    extra.skip(8);
    const quint64 controlSize = extra.u64();
    const quint64 addendsSize = extra.u64();
    extra.skip(8);
    ByteReader control(extra.bytes(controlSize));
    ByteReader addends(extra.bytes(addendsSize));
    if (!difference.startsWith("BSDIFF40"))
        return damagedPatch();

    QByteArray after;
    qint64 position = 0;
    while (std::cmp_less(after.size(), size)) {
        const ByteView added = addends.bytes(control.u32());
        const ByteView inserted = extra.bytes(control.u32());
        const quint32 jump = control.u32();
        if (!control.ok() || !addends.ok() || !extra.ok())
            return damagedPatch();
        for (const quint8 addend : added) {
            const bool isWithin = position >= 0 && position < std::ssize(before);
            after += char(addend + (isWithin ? before[position] : 0));
            ++position;
        }
        after += asChars(inserted);
        position += (jump & backwardBit) != 0 ? -qint64(jump - backwardBit) : qint64(jump);
    }
    return after;
}

/// An archive of one entry, as that is the kind of Source whose content can be computed.
class PatchedFile final : public Archive
{
public:
    PatchedFile(Source before, const Source::EntryOrigin &patch, quint64 size)
        : Archive(patch.archive->file())
        , m_before(std::move(before))
        , m_patch(Source::fromEntry(patch.archive, patch.index))
    {
        adoptEntries({{.path = patch.archive->entry(patch.index).path, .size = size}});
    }

    QString formatId() const override { return u"patched"_s; }
    QString formatName() const override { return Tr::tr("Patched file"); }

private:
    Result<void> readContent(EntryIndex index, ByteRange range, const ByteSink &sink,
                             JobContext &context) const override
    {
        COFFER_TRY(checkPatchLimit(std::max(m_before.size(), m_patch.size())));
        COFFER_LET(before, m_before.read({}, context));
        COFFER_LET(patch, m_patch.read({}, context));
        COFFER_LET(after, applyPatch(before, patch));
        if (std::cmp_not_equal(after.size(), entry(index).size))
            return damagedPatch();
        return sink(asBytes(after).subspan(range.offset, range.size));
    }

    Source m_before;
    Source m_patch;
};

} // namespace

Result<quint64> sizeAfterPatch(const Source &patch, JobContext &context)
{
    COFFER_LET(start, patch.read({.size = patchHeaderSize}, context));
    COFFER_LET(header, parsePatchHeader(start));
    return header.sizeAfter;
}

Result<QByteArray> applyPatch(const QByteArray &before, const QByteArray &patch)
{
    const auto md5Of = [](const QByteArray &bytes) { return QCryptographicHash::hash(bytes, QCryptographicHash::Md5); };
    COFFER_LET(header, parsePatchHeader(patch));
    COFFER_TRY(checkPatchLimit(std::max(header.payloadSize, header.sizeAfter)));
    QByteArray after = patch.sliced(patchHeaderSize);
    if (header.method == "BSD0") {
        if (md5Of(before) != header.md5Before)
            return Error{ErrorCode::Damaged, Tr::tr("the patch was made for another version of the file")};
        if (std::cmp_less(after.size(), header.payloadSize))
            after = expandRuns(after, qsizetype(header.payloadSize));
        COFFER_LET(patched, applyBinaryDifference(asBytes(before), after, header.sizeAfter));
        after = patched;
    } else if (header.method != "COPY") {
        return Error{ErrorCode::Unsupported, Tr::tr("this kind of patch file is not known")};
    }
    if (md5Of(after) != header.md5After)
        return damagedPatch();
    return after;
}

Source patchedSource(const Source &before, const Source::EntryOrigin &patch, quint64 size)
{
    return Source::fromEntry(std::make_shared<PatchedFile>(before, patch, size), 0);
}

} // namespace coffer
