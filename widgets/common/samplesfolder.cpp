#include "widgets/common/samplesfolder.h"

#include "core/base/tr.h"

#include <QStandardPaths>

namespace coffer {

QString samplesFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + u"/samples"_s;
}

bool isSample(const QString &archivePath)
{
    return archivePath.startsWith(samplesFolder() + u'/');
}

} // namespace coffer
