#include "core/content/recordbytes.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/io/bytereader.h"

namespace coffer {

RecordBytes::RecordBytes(QByteArray bytes)
    : m_whole(std::move(bytes))
    , m_range{0, quint64(m_whole.size())}
{
}

Result<RecordBytes> RecordBytes::read(const Source &source, JobContext &context, quint64 most)
{
    if (source.size() > most) {
        return Error{
            ErrorCode::LimitExceeded,
            Tr::tr("it holds %1, past the limit of %2 for a record").arg(sizeText(source.size()), sizeText(most))};
    }
    COFFER_LET(bytes, source.read({}, context));
    return RecordBytes(std::move(bytes));
}

Result<RecordBytes> RecordBytes::part(quint64 offset, quint64 length, const QString &what) const
{
    if (!ByteRange{offset, length}.fitsIn(size()))
        return Error{ErrorCode::Truncated, Tr::tr("the record is too short for %1").arg(what)};
    return within({offset, length});
}

Result<RecordBytes> RecordBytes::rest(quint64 offset, const QString &what) const
{
    return part(offset, size() - std::min(offset, size()), what);
}

RecordBytes RecordBytes::item(quint64 index, quint64 itemSize, quint64 firstOffset) const
{
    return within(ByteRange{firstOffset + index * itemSize, itemSize}.clampedTo(size()));
}

QString RecordBytes::text(quint64 offset, quint64 width) const
{
    const RecordBytes padded = item(0, width, offset);
    return CodePage().decode(ByteReader(padded.view()).paddedText(padded.size()));
}

RecordBytes RecordBytes::within(ByteRange range) const
{
    RecordBytes inner = *this;
    inner.m_range = {m_range.offset + range.offset, range.size};
    return inner;
}

Result<void> checkRecordCount(quint64 count, quint64 most, const QString &what)
{
    if (count <= most)
        return {};
    return Error{ErrorCode::LimitExceeded,
                 Tr::tr("it claims %L1 %2, past the limit of %L3").arg(count).arg(what).arg(most)};
}

} // namespace coffer
