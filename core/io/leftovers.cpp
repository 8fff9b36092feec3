#include "core/io/leftovers.h"

#include "core/base/tr.h"
#include "core/io/nativefile.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRandomGenerator>

namespace coffer {

namespace {

/// Made of a digest, since the target's own name may leave no room for more.
QString namePrefix(const QString &target)
{
    const QByteArray digest = QCryptographicHash::hash(QFileInfo(target).fileName().toUtf8(), QCryptographicHash::Md5);
    return u".coffer-%1-"_s.arg(QLatin1StringView(digest.first(6).toHex()));
}

bool isAbandoned(const QString &path)
{
    const Result<NativeFile> file = NativeFile::openForReading(path);
    return file && file->tryLock() != NativeFile::Lock::Taken;
}

} // namespace

QString temporaryPathFor(const QString &target)
{
    const QString suffix = QString::number(QRandomGenerator::system()->generate64(), 36);
    return QFileInfo(target).dir().filePath(namePrefix(target) + suffix);
}

void removeLeftoversOf(const QString &target)
{
    const QDir folder = QFileInfo(target).dir();
    const QStringList pattern{namePrefix(target) + u'*'};
    for (const QString &name : folder.entryList(pattern, QDir::Files | QDir::Hidden, QDir::Unsorted))
        removeUnlessLocked(folder.filePath(name));
}

void removeUnlessLocked(const QString &path)
{
    if (isAbandoned(path))
        QFile::remove(path);
}

} // namespace coffer
