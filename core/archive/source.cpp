#include "core/archive/source.h"

#include "core/base/tr.h"
#include "core/codecs/streamcodec.h"

namespace coffer {

Source Source::fromFile(const QString &path, quint64 size)
{
    Source source;
    source.m_origin = path;
    source.m_size = size;
    return source;
}

Source Source::fromEntry(ArchivePtr archive, EntryIndex index)
{
    Source source;
    source.m_size = archive->entry(index).size;
    source.m_origin = EntryOrigin{std::move(archive), index};
    return source;
}

Source Source::fromBytes(QByteArray bytes)
{
    Source source;
    source.m_size = bytes.size();
    source.m_origin = std::move(bytes);
    return source;
}

QString Source::filePath() const
{
    const auto *path = std::get_if<QString>(&m_origin);
    return path ? *path : QString();
}

ContentHint Source::hint() const
{
    const auto *origin = std::get_if<EntryOrigin>(&m_origin);
    return origin ? origin->archive->entry(origin->index).hint : ContentHint::None;
}

Result<void> Source::stream(ByteRange range, const ByteSink &sink, JobContext &context) const
{
    range = range.clampedTo(m_size);
    if (const auto *origin = std::get_if<EntryOrigin>(&m_origin))
        return origin->archive->read(origin->index, range, sink, context);
    COFFER_LET(file, openFile());
    return file.stream(range, sink, context);
}

Result<QByteArray> Source::read(ByteRange range, JobContext &context) const
{
    range = range.clampedTo(m_size);
    if (!std::holds_alternative<EntryOrigin>(m_origin)) {
        COFFER_LET(file, openFile());
        return file.read(range);
    }
    // An entry's size is only a claim, so memory is taken as the bytes really arrive.
    QByteArray bytes;
    bytes.reserve(static_cast<qsizetype>(std::min(range.size, largestWholeBuffer)));
    COFFER_TRY(stream(range, appendTo(bytes), context));
    return bytes;
}

Result<InputFile> Source::openFile() const
{
    if (const auto *bytes = std::get_if<QByteArray>(&m_origin))
        return InputFile::fromBytes({}, *bytes);
    COFFER_LET(file, InputFile::open(filePath()));
    if (file.size() != m_size)
        return Error{ErrorCode::Io, Tr::tr("the file has changed since its folder was read; try again"), filePath()};
    return file;
}

} // namespace coffer
