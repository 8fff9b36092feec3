#include "core/io/freespace.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/io/diskpath.h"

namespace coffer {

Result<void> checkFreeSpace(const QString &folder, quint64 needed)
{
    // Unlike QStorageInfo, this needs no table of mounts, which a container may lack.
    std::error_code failure;
    const std::filesystem::space_info disk = std::filesystem::space(diskPath(folder), failure);
    if (failure || disk.capacity == 0 || needed <= disk.available)
        return {};
    const QString cause = Tr::tr("the files need %1, but the disk has only %2 free");
    return Error{ErrorCode::LimitExceeded, cause.arg(sizeText(needed), sizeText(disk.available)), folder};
}

} // namespace coffer
