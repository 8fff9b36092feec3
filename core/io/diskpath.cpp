#include "core/io/diskpath.h"

#include "core/base/tr.h"

#include <QDir>

namespace coffer {

std::filesystem::path diskPath(const QString &path)
{
    if (QDir::separator() == u'/')
        return path.toStdU16String();
    return extendedWindowsPath(QDir::cleanPath(QFileInfo(path).absoluteFilePath())).toStdU16String();
}

QString extendedWindowsPath(QString path)
{
    path.replace(u'/', u'\\');
    if (path.startsWith(uR"(\\?\)") || path.startsWith(uR"(\\.\)"))
        return path;
    return path.startsWith(uR"(\\)") ? uR"(\\?\UNC)"_s + path.sliced(1) : uR"(\\?\)"_s + path;
}

} // namespace coffer
