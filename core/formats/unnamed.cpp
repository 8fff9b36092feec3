#include "core/formats/unnamed.h"

#include "core/content/contenttype.h"

namespace coffer {

QString guessExtension(const Archive &archive, EntryIndex index)
{
    JobContext context(1);
    QByteArray start;
    const bool readable = bool(archive.read(index, {.size = detectionSize}, appendTo(start), context));
    return usualExtension(readable ? detectFormat(asBytes(start)) : ContentFormat::Unknown);
}

} // namespace coffer
