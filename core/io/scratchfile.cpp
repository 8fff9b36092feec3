#include "core/io/scratchfile.h"

#include "core/base/tr.h"
#include "core/io/freespace.h"

#include <QDir>
#include <QStandardPaths>

namespace coffer {

namespace {

/// In the cache if possible, since the folder for temporary files may be kept in memory.
QString scratchFolder()
{
    for (const auto location : {QStandardPaths::GenericCacheLocation, QStandardPaths::RuntimeLocation}) {
        const QString parent = QStandardPaths::writableLocation(location);
        if (QString folder = parent + u"/coffer-scratch"_s; !parent.isEmpty() && makePrivateFolder(folder))
            return folder;
    }
    return {};
}

} // namespace

Result<void> makePrivateFolder(const QString &path)
{
    QFile folder(path);
    if (QDir().mkpath(path) && folder.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner))
        return {};
    return Error{ErrorCode::Io, Tr::tr("this folder cannot be created, or not be made private"), path};
}

Result<void> ScratchFile::create()
{
    m_folder = scratchFolder();
    if (m_folder.isEmpty())
        return Error{ErrorCode::Io, Tr::tr("there is no private folder for its temporary copy; set XDG_CACHE_HOME")};
    const Result<void> created = m_file.create(m_folder + u"/scratch"_s);
    return created ? created : explained(created.error());
}

Result<QString> ScratchFile::createWith(ByteView content)
{
    COFFER_TRY(create());
    COFFER_TRY(writeAt(0, content));
    const Result<QString> path = m_file.finish();
    return path ? path : explained(path.error());
}

Result<void> ScratchFile::checkRoom(quint64 size) const
{
    const Result<void> room = checkFreeSpace(m_folder, size);
    return room ? room : Error{room.error().code, explained(room.error()).cause};
}

Result<void> ScratchFile::readAt(quint64 offset, MutableByteView target) const
{
    const Result<void> done = m_file.file().readAt(offset, target);
    return done ? done : explained(done.error());
}

Result<void> ScratchFile::writeAt(quint64 offset, ByteView bytes) const
{
    const Result<void> done = m_file.file().writeAt(offset, bytes);
    return done ? done : explained(done.error());
}

Error ScratchFile::explained(const Error &error) const
{
    const QString cause = Tr::tr("its temporary copy in %1 failed: %2");
    return {ErrorCode::Io, cause.arg(QDir::toNativeSeparators(m_folder), error.cause)};
}

} // namespace coffer
