#include "core/base/error.h"

#include "core/base/tr.h"

#include <QDir>

namespace coffer {

Error Error::cancelled()
{
    return {ErrorCode::Cancelled, Tr::tr("cancelled")};
}

Error Error::inFile(const QString &path) const
{
    return {code, cause, file.isEmpty() ? path : file, entry};
}

Error Error::inEntry(const QString &path) const
{
    return {code, cause, file, entry.isEmpty() ? path : entry};
}

QString Error::message() const
{
    QStringList parts{QDir::toNativeSeparators(file), entry, cause};
    parts.removeAll(QString());
    return parts.join(u": ");
}

} // namespace coffer
