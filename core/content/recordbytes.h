#pragma once

#include "core/archive/source.h"

#include <QtEndian>

namespace coffer {

/// A small record, or a part of one, whose little-endian fields lie at known offsets. Cheap to copy.
/// Take a part() to check that a structure is there; a field past the end reads as 0.
class RecordBytes
{
public:
    /// Several times the largest record of any game.
    static constexpr quint64 largestSize = 8_MiB;

    RecordBytes() = default;
    explicit RecordBytes(QByteArray bytes);
    static Result<RecordBytes> read(const Source &source, JobContext &context, quint64 most = largestSize);

    quint64 size() const { return m_range.size; }
    ByteView view() const { return asBytes(m_whole).subspan(m_range.offset, m_range.size); }

    /// `what` names the part in the error: "the list of points".
    Result<RecordBytes> part(quint64 offset, quint64 length, const QString &what) const;
    Result<RecordBytes> rest(quint64 offset, const QString &what) const;
    /// One of a row of equal structures, which the caller has found to be there.
    RecordBytes item(quint64 index, quint64 itemSize, quint64 firstOffset = 0) const;

    quint8 u8(quint64 offset) const { return field<quint8>(offset); }
    quint16 u16(quint64 offset) const { return field<quint16>(offset); }
    quint32 u32(quint64 offset) const { return field<quint32>(offset); }
    qint8 i8(quint64 offset) const { return field<qint8>(offset); }
    qint16 i16(quint64 offset) const { return field<qint16>(offset); }
    qint32 i32(quint64 offset) const { return field<qint32>(offset); }
    /// Cut at its first NUL, if it has one.
    QString text(quint64 offset, quint64 width) const;

private:
    template<typename T>
    T field(quint64 offset) const
    {
        return ByteRange{offset, sizeof(T)}.fitsIn(size()) ? qFromLittleEndian<T>(&view()[offset]) : T(0);
    }

    RecordBytes within(ByteRange range) const;

    QByteArray m_whole;
    ByteRange m_range{0, 0};
};

/// Refuses a count that no game needs, before anything is allocated for it. `what` is a plural: "faces".
Result<void> checkRecordCount(quint64 count, quint64 most, const QString &what);

} // namespace coffer
