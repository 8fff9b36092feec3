#include "core/io/portable/openfile.h"

#include "core/base/tr.h"
#include "core/io/diskpath.h"
#include "core/io/leftovers.h"

#include <QDir>

#include <vector>

namespace coffer::portable {

namespace {

/// A file's name changes only while this mutex is held too.
struct OpenFiles {
    std::mutex mutex;
    std::vector<OpenFile *> all;

    static OpenFiles &instance()
    {
        // Never destroyed, since a file may be closed by another static object's destructor.
        static auto *const files = new OpenFiles;
        return *files;
    }

    std::vector<OpenFile *> at(const QString &path) const
    {
        const Qt::CaseSensitivity sensitivity = QDir::separator() == u'/' ? Qt::CaseSensitive : Qt::CaseInsensitive;
        std::vector<OpenFile *> found;
        std::ranges::copy_if(all, std::back_inserter(found), [&](const OpenFile *open) {
            return open->file.fileName().compare(path, sensitivity) == 0;
        });
        return found;
    }
};

/// Follows links, except for one at the very end.
QString canonicalPlace(const QString &path)
{
    const QFileInfo info(path);
    const QString folder = info.dir().canonicalPath();
    return folder.isEmpty() ? path : QDir(folder).filePath(info.fileName());
}

std::error_code keepAs(const QString &path, const QString &otherPath)
{
    std::error_code failure;
    std::filesystem::create_hard_link(diskPath(path), diskPath(otherPath), failure);
    if (failure)
        std::filesystem::copy_file(diskPath(path), diskPath(otherPath), failure);
    return failure;
}

} // namespace

OpenFile::OpenFile(const QString &path, QIODevice::OpenMode mode)
    : m_mode((mode | QIODevice::Unbuffered | QIODevice::ExistingOnly) & ~QIODevice::NewOnly)
{
    const std::scoped_lock lock(OpenFiles::instance().mutex);
    const QFileInfo info(path);
    file.setFileName(info.exists() ? info.canonicalFilePath() : canonicalPlace(path));
    if (mode != QIODevice::NotOpen && file.open(mode | QIODevice::Unbuffered))
        OpenFiles::instance().all.push_back(this);
}

OpenFile::~OpenFile()
{
    const std::scoped_lock lock(OpenFiles::instance().mutex);
    std::erase(OpenFiles::instance().all, this);
    file.close();
    if (wasReplaced && OpenFiles::instance().at(file.fileName()).empty())
        file.remove();
}

Result<void> OpenFile::renameOver(const QString &from, const QString &to)
{
    const QString source = canonicalPlace(from);
    const QString target = canonicalPlace(to);
    const std::scoped_lock lock(OpenFiles::instance().mutex);
    const std::vector<OpenFile *> moved = OpenFiles::instance().at(source);
    const std::vector<OpenFile *> replaced = OpenFiles::instance().at(target);
    std::vector<std::unique_lock<std::mutex>> pauses;
    for (const std::vector<OpenFile *> *group : {&moved, &replaced}) {
        for (OpenFile *open : *group) {
            pauses.emplace_back(open->mutex);
            open->file.close();
        }
    }

    const QString aside = replaced.empty() ? QString() : temporaryPathFor(target);
    std::error_code failure = replaced.empty() ? std::error_code() : keepAs(target, aside);
    if (!failure)
        std::filesystem::rename(diskPath(source), diskPath(target), failure);
    if (failure && !replaced.empty())
        QFile::remove(aside);

    for (OpenFile *open : moved)
        open->reopenAt(failure ? source : target);
    for (OpenFile *open : replaced) {
        open->reopenAt(failure ? target : aside);
        open->wasReplaced = !failure;
    }
    return failure ? writeError(failure) : Result<void>();
}

void OpenFile::reopenAt(const QString &path)
{
    file.setFileName(path);
    // Should this fail, the next read says so.
    std::ignore = file.open(m_mode);
}

Error readError(const QString &reason, ErrorCode code)
{
    return {code, Tr::tr("cannot be read: %1").arg(reason)};
}

Error writeError(const QString &reason, ErrorCode code)
{
    return {code, Tr::tr("cannot be written: %1").arg(reason)};
}

Error writeError(const std::error_code &failure)
{
    ErrorCode code = ErrorCode::Io;
    if (failure == std::errc::no_such_file_or_directory)
        code = ErrorCode::NotFound;
    else if (failure == std::errc::file_exists)
        code = ErrorCode::AlreadyExists;
    return writeError(QString::fromLocal8Bit(failure.message().c_str()), code);
}

} // namespace coffer::portable
