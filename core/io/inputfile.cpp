#include "core/io/inputfile.h"

#include "core/base/tr.h"
#include "core/io/nativefile.h"

namespace coffer {

struct InputFile::Data {
    QString path;
    std::optional<NativeFile> file;
    QByteArray content;
};

InputFile::InputFile(std::shared_ptr<const Data> data)
    : m_data(std::move(data))
{
}

Result<InputFile> InputFile::open(const QString &path)
{
    return open(path, path);
}

Result<InputFile> InputFile::open(const QString &path, const QString &laterPath)
{
    Result<NativeFile> file = NativeFile::openForReading(path);
    if (!file)
        return file.error().inFile(laterPath);
    return InputFile(std::make_shared<const Data>(Data{laterPath, std::move(*file), {}}));
}

InputFile InputFile::fromBytes(const QString &path, QByteArray content)
{
    return InputFile(std::make_shared<const Data>(Data{path, std::nullopt, std::move(content)}));
}

const QString &InputFile::path() const
{
    return m_data->path;
}

quint64 InputFile::size() const
{
    return stamp().size;
}

FileStamp InputFile::stamp() const
{
    return m_data->file ? m_data->file->stampWhenOpened() : FileStamp{.size = quint64(m_data->content.size())};
}

bool InputFile::hasChanged() const
{
    return m_data->file && m_data->file->hasChanged();
}

const NativeFile *InputFile::native() const
{
    return m_data->file ? &*m_data->file : nullptr;
}

Result<void> InputFile::checkRange(ByteRange range) const
{
    if (range.fitsIn(size()))
        return {};
    const QString cause =
        Tr::tr("the file is truncated or damaged: it has %L1 bytes, but %L2 are needed from byte %L3");
    return Error{ErrorCode::Truncated, cause.arg(size()).arg(range.size).arg(range.offset), path()};
}

Result<void> InputFile::readInto(quint64 offset, MutableByteView target) const
{
    COFFER_TRY(checkRange({offset, target.size()}));
    if (!m_data->file)
        std::ranges::copy(asBytes(m_data->content).subspan(offset, target.size()), target.begin());
    else if (const Result<void> done = m_data->file->readAt(offset, target); !done)
        return done.error().inFile(path());
    return {};
}

Result<QByteArray> InputFile::read(ByteRange range) const
{
    COFFER_TRY(checkRange(range));
    QByteArray bytes = uninitializedBytes(range.size);
    COFFER_TRY(readInto(range.offset, asMutableBytes(bytes)));
    return bytes;
}

Result<void> InputFile::stream(ByteRange range, const ByteSink &sink, const JobContext &context) const
{
    COFFER_TRY(checkRange(range));
    QByteArray buffer = uninitializedBytes(std::min(range.size, 256_KiB));
    for (quint64 offset = range.offset; offset < range.end(); offset += buffer.size()) {
        COFFER_TRY(context.checkCancelled());
        const auto piece = asMutableBytes(buffer).first(std::min<quint64>(buffer.size(), range.end() - offset));
        COFFER_TRY(readInto(offset, piece));
        COFFER_TRY(sink(piece));
    }
    return {};
}

} // namespace coffer
