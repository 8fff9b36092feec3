#include "core/io/outputfile.h"

#include "core/base/tr.h"

#include <QFileInfo>

namespace coffer {

OutputFile::OutputFile(const QString &path)
    : m_file(path)
{
}

Result<void> OutputFile::open()
{
    if (const QFileInfo target(path()); target.exists() && !target.isFile())
        return Error{ErrorCode::Io, Tr::tr("cannot be written: a folder or a device has this name"), path()};
    return m_file.open(QIODevice::WriteOnly) ? Result<void>() : lastError();
}

Result<void> OutputFile::commit()
{
    return m_file.flush() && m_file.commit() ? Result<void>() : lastError();
}

Result<void> OutputFile::append(ByteView bytes)
{
    const QByteArrayView chars = asChars(bytes);
    if (!chars.isEmpty() && m_file.write(chars.data(), chars.size()) != chars.size())
        return lastError();
    m_size += bytes.size();
    return {};
}

Result<void> OutputFile::writeAt(quint64 offset, ByteView bytes)
{
    Q_ASSERT((ByteRange{offset, bytes.size()}.fitsIn(m_size)));
    const QByteArrayView chars = asChars(bytes);
    const bool written = m_file.seek(static_cast<qint64>(offset))
        && m_file.write(chars.data(), chars.size()) == chars.size() && m_file.seek(static_cast<qint64>(m_size));
    return written ? Result<void>() : lastError();
}

Result<void> OutputFile::resize(quint64 size)
{
    if (!m_file.resize(static_cast<qint64>(size)) || !m_file.seek(static_cast<qint64>(size)))
        return lastError();
    m_size = size;
    return {};
}

Result<void> OutputFile::readBack(ByteRange range, const ByteSink &sink)
{
    Q_ASSERT(range.fitsIn(m_size));
    if (!m_file.flush())
        return lastError();

    // QSaveFile only writes, but the temporary file behind it is open for reading too.
    QFile reader;
    const auto failure = [&] {
        return Error{ErrorCode::Io, Tr::tr("cannot be read back: %1").arg(reader.errorString()), path()};
    };
    if (!reader.open(m_file.handle(), QIODevice::ReadOnly | QIODevice::Unbuffered)
        || !reader.seek(static_cast<qint64>(range.offset)))
        return failure();
    for (quint64 left = range.size; left > 0;) {
        const QByteArray piece = reader.read(static_cast<qint64>(std::min(left, 256_KiB)));
        if (piece.isEmpty())
            return failure();
        COFFER_TRY(sink(asBytes(piece)));
        left -= piece.size();
    }
    return m_file.seek(static_cast<qint64>(m_size)) ? Result<void>() : lastError();
}

ByteSink OutputFile::sink()
{
    return [this](ByteView piece) { return append(piece); };
}

Error OutputFile::lastError() const
{
    return {ErrorCode::Io, Tr::tr("cannot be written: %1").arg(m_file.errorString()), path()};
}

} // namespace coffer
