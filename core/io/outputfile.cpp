#include "core/io/outputfile.h"

#include "core/base/tr.h"

#include <QFileInfo>

namespace coffer {

namespace {

constexpr quint64 bufferSize = 256_KiB;
/// Small enough for progress and a cancel to be prompt.
constexpr quint64 copyStep = 8_MiB;
constexpr quint64 writeBehindStep = 4_MiB;

/// Unlike a canonical path, this exists for a link that leads nowhere yet.
QString behindLinks(const QString &path)
{
    constexpr int mostLinks = 40;
    QFileInfo info(path);
    for (int count = 0; count < mostLinks && !info.exists() && info.isSymbolicLink(); ++count)
        info.setFile(info.symLinkTarget());
    return info.exists() ? info.canonicalFilePath() : info.filePath();
}

} // namespace

OutputFile::OutputFile(QString path)
    : m_path(std::move(path))
    , m_target(behindLinks(m_path))
{
}

Result<void> OutputFile::open()
{
    if (const QFileInfo info(m_target); info.exists() && !info.isFile())
        return Error{ErrorCode::Io, Tr::tr("cannot be written: a folder or a device has this name"), m_path};
    return named(m_temporary.create(m_target));
}

Result<InputFile> OutputFile::finish(std::optional<qint64> modified)
{
    COFFER_TRY(flush());
    if (modified)
        COFFER_TRY(named(m_temporary.file().setModified(*modified)));
    const Result<QString> name = m_temporary.finish();
    if (!name)
        return name.error().inFile(m_path);
    return InputFile::open(*name, m_path);
}

Result<void> OutputFile::commit()
{
    COFFER_TRY(flush());
    if (const Result<QString> name = m_temporary.finish(); !name)
        return name.error().inFile(m_path);
    return named(m_temporary.replaceTarget());
}

Result<void> OutputFile::append(ByteView bytes)
{
    if (m_unwritten.size() + bytes.size() > bufferSize)
        COFFER_TRY(flush());
    if (bytes.size() >= bufferSize)
        COFFER_TRY(named(m_temporary.file().writeAt(m_size, bytes)));
    else
        m_unwritten.append(asChars(bytes));
    m_size += bytes.size();
    writeBehind();
    return {};
}

Result<void> OutputFile::appendFrom(const InputFile &source, ByteRange range, JobContext &context)
{
    COFFER_TRY(source.checkRange(range));
    COFFER_TRY(flush());
    while (range.size > 0 && source.native()) {
        COFFER_TRY(context.checkCancelled());
        const ByteRange step{range.offset, std::min(range.size, copyStep)};
        const quint64 copied = m_temporary.file().copyFrom(*source.native(), step, m_size);
        if (copied == 0)
            break;
        m_size += copied;
        writeBehind();
        context.advance(copied);
        range = {range.offset + copied, range.size - copied};
    }
    // Plain reads and writes work where the kernel would not copy, or else tell which of the two files is at fault.
    const auto appendPiece = [&](ByteView piece) {
        context.advance(piece.size());
        return append(piece);
    };
    return source.stream(range, appendPiece, context);
}

Result<void> OutputFile::writeAt(quint64 offset, ByteView bytes)
{
    Q_ASSERT((ByteRange{offset, bytes.size()}.fitsIn(m_size)));
    COFFER_TRY(flush());
    return named(m_temporary.file().writeAt(offset, bytes));
}

Result<void> OutputFile::resize(quint64 size)
{
    COFFER_TRY(flush());
    COFFER_TRY(named(m_temporary.file().resize(size)));
    m_size = size;
    return {};
}

Result<void> OutputFile::readBack(ByteRange range, const ByteSink &sink)
{
    Q_ASSERT(range.fitsIn(m_size));
    COFFER_TRY(flush());
    QByteArray buffer = uninitializedBytes(std::min(range.size, bufferSize));
    for (quint64 offset = range.offset; offset < range.end(); offset += buffer.size()) {
        const auto piece = asMutableBytes(buffer).first(std::min<quint64>(buffer.size(), range.end() - offset));
        COFFER_TRY(named(m_temporary.file().readAt(offset, piece)));
        COFFER_TRY(sink(piece));
    }
    return {};
}

ByteSink OutputFile::sink()
{
    return [this](ByteView piece) { return append(piece); };
}

Result<void> OutputFile::flush()
{
    COFFER_TRY(named(m_temporary.file().writeAt(m_size - m_unwritten.size(), asBytes(m_unwritten))));
    m_unwritten.resize(0);
    return {};
}

void OutputFile::writeBehind()
{
    // Whole steps only: a page that is on its way to the disk would hold up the next write to it.
    const quint64 end = (m_size - m_unwritten.size()) / writeBehindStep * writeBehindStep;
    if (end > m_writtenBehind)
        m_temporary.file().startWriteBack({m_writtenBehind, end - m_writtenBehind});
    m_writtenBehind = end;
}

Result<void> OutputFile::named(const Result<void> &outcome) const
{
    return outcome ? outcome : outcome.error().inFile(m_path);
}

} // namespace coffer
