#include "core/formats/package/problems.h"

#include "core/base/limits.h"
#include "core/base/tr.h"
#include "core/base/wording.h"

namespace coffer::package {

Error describe(Problem problem, const QString &detail)
{
    switch (problem) {
    case Problem::NoDirectory:
        return {ErrorCode::Truncated,
                Tr::tr("the package is truncated: its list of files is missing, as after an unfinished download or in "
                       "one part of a split package")};
    case Problem::DamagedDirectory:
        return {ErrorCode::Damaged, Tr::tr("the package's list of files is damaged")};
    case Problem::DamagedData:
        return {ErrorCode::Damaged, Tr::tr("the packed data is damaged")};
    case Problem::EndsEarly:
        return {ErrorCode::Truncated, Tr::tr("the package is truncated or damaged: it ends early")};
    case Problem::Encrypted:
        return {ErrorCode::Unsupported,
                Tr::tr("it is encrypted, and Coffer takes no passwords; unpack it with another program")};
    case Problem::Method:
        return {
            ErrorCode::Unsupported,
            Tr::tr("it is packed with the method %1, which Coffer does not unpack; use another program").arg(detail)};
    case Problem::Split:
        return {ErrorCode::Unsupported,
                Tr::tr("this is one part of a split zip, which Coffer does not open; unpack it with another program")};
    case Problem::NotTar:
        return {ErrorCode::NotAnArchive, Tr::tr("this is a compressed file, but what it holds is not a tar archive")};
    case Problem::TooManyEntries:
        return {ErrorCode::LimitExceeded, Tr::tr("it holds more than the limit of %L1 files").arg(limits::entryCount)};
    case Problem::NameTooLong:
        return {ErrorCode::LimitExceeded,
                Tr::tr("a path is longer than the limit of %L1 bytes").arg(limits::pathBytes)};
    case Problem::TooLarge:
        return {ErrorCode::LimitExceeded,
                Tr::tr("it lies in a BCJ2 block that is larger than the limit of %1").arg(sizeText(largestInMemory))};
    case Problem::OutOfMemory:
        return {ErrorCode::LimitExceeded, Tr::tr("the package helper ran out of memory")};
    case Problem::Library:
        return {ErrorCode::Io, Tr::tr("the package helper failed: %1").arg(detail)};
    case Problem::TarTooLarge: {
        const QString cause = Tr::tr("it unpacks to over %1 and over %L2 times its own size, which is past the limit "
                                     "for a tar; it may be made to use up time and space");
        return {ErrorCode::LimitExceeded, cause.arg(sizeText(harmlessTarSize)).arg(largestTarExpansion)};
    }
    case Problem::None:
        break;
    }
    return garbledAnswer();
}

Error garbledAnswer()
{
    return {ErrorCode::Io,
            Tr::tr("the package helper gave an answer that Coffer does not understand; install Coffer again")};
}

} // namespace coffer::package
