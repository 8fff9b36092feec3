#include "core/io/temporaryfile.h"

#include "core/io/leftovers.h"
#include "core/io/portable/openfile.h"

#include <QFileInfo>

namespace coffer {

TemporaryFile::~TemporaryFile()
{
    m_file.reset();
    if (!m_name.isEmpty())
        QFile::remove(m_name);
}

Result<void> TemporaryFile::create(const QString &target)
{
    m_target = target;
    // A rename would not ask, but whoever took the permission away meant the file to stay.
    const QFileInfo existing(target);
    if (existing.exists() && !existing.isWritable())
        return portable::writeError(std::make_error_code(std::errc::permission_denied));
    removeLeftoversOf(target);

    const QString name = temporaryPathFor(target);
    COFFER_LET(created, NativeFile::createNew(name));
    m_name = name;
    m_file = std::move(created);
    if (existing.exists())
        QFile::setPermissions(name, existing.permissions());
    return {};
}

Result<QString> TemporaryFile::finish()
{
    COFFER_TRY(file().sync());
    return m_name;
}

Result<void> TemporaryFile::replaceTarget()
{
    COFFER_TRY(NativeFile::renameOver(m_name, m_target));
    m_name.clear();
    m_file.reset();
    return {};
}

} // namespace coffer
