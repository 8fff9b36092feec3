#include "core/io/inputfile.h"

#include "core/base/tr.h"
#include "core/io/nativefile.h"

namespace coffer {

struct InputFile::Data {
    QString path;
    std::optional<NativeFile> file;
    quint64 size = 0; ///< This and the reader serve where there is no native file.
    Reader reader{};
    std::optional<InputFile> outer{};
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
    return InputFile(std::make_shared<const Data>(Data{laterPath, std::move(*file)}));
}

InputFile InputFile::fromBytes(const QString &path, QByteArray content)
{
    const quint64 size = content.size();
    Reader reader = [bytes = std::move(content)](quint64 offset, MutableByteView target) -> Result<void> {
        std::ranges::copy(asBytes(bytes).subspan(offset, target.size()), target.begin());
        return {};
    };
    return InputFile(std::make_shared<const Data>(Data{path, std::nullopt, size, std::move(reader)}));
}

InputFile InputFile::nestedFile(const QString &path, quint64 size, Reader reader) const
{
    return InputFile(std::make_shared<const Data>(Data{path, std::nullopt, size, std::move(reader), *this}));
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
    return m_data->file ? m_data->file->stampWhenOpened() : FileStamp{.size = m_data->size};
}

bool InputFile::hasChanged() const
{
    return m_data->file ? m_data->file->hasChanged() : m_data->outer && m_data->outer->hasChanged();
}

const NativeFile *InputFile::native() const
{
    return m_data->file ? &*m_data->file : nullptr;
}

int InputFile::nestingDepth() const
{
    return m_data->outer ? m_data->outer->nestingDepth() + 1 : 0;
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
    const Result<void> done = m_data->file ? m_data->file->readAt(offset, target) : m_data->reader(offset, target);
    return done ? done : done.error().inFile(path());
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
