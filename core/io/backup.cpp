#include "core/io/backup.h"

#include "core/base/tr.h"
#include "core/io/outputfile.h"

#include <QFileInfo>

namespace coffer {

namespace {

QString freeBackupPath(const QString &path)
{
    QFileInfo backup(path + u".bak"_s);
    for (int number = 2; backup.exists() || backup.isSymbolicLink(); ++number)
        backup.setFile(u"%1.%2.bak"_s.arg(path, QString::number(number)));
    return backup.filePath();
}

} // namespace

Result<QString> keepBackup(const QString &path, JobContext &context)
{
    QString backupPath = freeBackupPath(path);
    if (NativeFile::addName(path, backupPath))
        return backupPath;

    COFFER_LET(original, InputFile::open(path));
    OutputFile copy(backupPath);
    COFFER_TRY(copy.open());
    context.startProgress(original.size());
    COFFER_TRY(copy.appendFrom(original, {0, original.size()}, context));
    COFFER_TRY(copy.finish(original.stamp().modified));
    COFFER_TRY(copy.commit());
    QFile::setPermissions(backupPath, QFile::permissions(path));
    return backupPath;
}

} // namespace coffer
