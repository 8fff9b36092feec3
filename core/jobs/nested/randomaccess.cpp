#include "core/jobs/nested/randomaccess.h"

#include "core/base/tr.h"
#include "core/base/wording.h"

#include <QDir>
#include <QStandardPaths>
#include <QTemporaryFile>

#include <filesystem>

namespace coffer {

namespace {

Error endsEarly()
{
    return {ErrorCode::Truncated, Tr::tr("it holds fewer bytes than its archive claims")};
}

InputFile::Reader readerInPlace(const Source &source)
{
    return [source](quint64 offset, MutableByteView target) -> Result<void> {
        const auto fill = [&target](ByteView piece) -> Result<void> {
            const size_t count = std::min(piece.size(), target.size());
            std::copy_n(piece.begin(), count, target.begin());
            target = target.subspan(count);
            return {};
        };
        JobContext context(1);
        COFFER_TRY(source.stream({offset, target.size()}, fill, context));
        return target.empty() ? Result<void>() : endsEarly();
    };
}

/// Where the system allows, the file never has a name, so that a killed process leaves nothing behind.
class UnpackedCopy
{
public:
    Result<void> fill(const Source &source, JobContext &context)
    {
        COFFER_TRY(create(source.size()));
        context.startProgress(source.size());
        const auto append = [&](ByteView piece) -> Result<void> {
            context.advance(piece.size());
            const QByteArrayView bytes = asChars(piece);
            return m_file.write(bytes.data(), bytes.size()) == bytes.size() ? Result<void>() : failure();
        };
        COFFER_TRY(source.stream({}, append, context));
        return m_file.flush() ? Result<void>() : failure();
    }

    Result<void> read(quint64 offset, MutableByteView target)
    {
        const std::scoped_lock lock(m_mutex);
        if (!m_file.seek(static_cast<qint64>(offset)))
            return failure();
        const qint64 count = m_file.read(reinterpret_cast<char *>(target.data()), std::ssize(target));
        if (count < 0)
            return failure();
        return count == std::ssize(target) ? Result<void>() : endsEarly();
    }

private:
    Result<void> create(quint64 size)
    {
        // The cache comes first, since the folder for temporary files may be kept in memory.
        for (const QString &folder :
             {QStandardPaths::writableLocation(QStandardPaths::CacheLocation), QDir::tempPath()}) {
            m_folder = folder;
            m_file.setFileTemplate(folder + u"/coffer-nested-XXXXXX"_s);
            if (QDir().mkpath(folder) && m_file.open())
                return checkRoom(size);
        }
        return failure();
    }

    Result<void> checkRoom(quint64 size) const
    {
        std::error_code unknown;
        const std::filesystem::space_info disk = std::filesystem::space(m_folder.toStdU16String(), unknown);
        if (unknown || disk.capacity == 0 || size <= disk.available)
            return {};
        const QString cause = Tr::tr("unpacking it needs %1, but %2 has only %3 free");
        return Error{ErrorCode::LimitExceeded, cause.arg(sizeText(size), m_folder, sizeText(disk.available))};
    }

    Error failure() const
    {
        return {ErrorCode::Io, Tr::tr("its temporary copy in %1 failed: %2").arg(m_folder, m_file.errorString())};
    }

    QString m_folder;
    QTemporaryFile m_file;
    std::mutex m_mutex;
};

bool isCompressed(const Source &source)
{
    const Source::EntryOrigin *origin = source.entryOrigin();
    return origin && origin->archive->entry(origin->index).compression != Compression::None;
}

} // namespace

Result<InputFile::Reader> randomAccessTo(const Source &source, JobContext &context)
{
    if (source.size() <= largestCopyInMemory) {
        COFFER_LET(bytes, source.read({}, context));
        return readerInPlace(Source::fromBytes(bytes));
    }
    if (!isCompressed(source))
        return readerInPlace(source);
    const auto copy = std::make_shared<UnpackedCopy>();
    COFFER_TRY(copy->fill(source, context));
    return InputFile::Reader([copy](quint64 offset, MutableByteView target) { return copy->read(offset, target); });
}

} // namespace coffer
