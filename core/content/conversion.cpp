#include "core/content/conversion.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/content/image/imagedecoders.h"
#include "core/content/image/pngexport.h"
#include "core/content/sound/rawsound.h"

namespace coffer {

namespace {

template<ContentFormat Format>
Result<void> convertToPng(const Source &source, const ByteSink &sink, JobContext &context)
{
    COFFER_LET(file, openImage(source, Format, context));
    return writePng(*file, sink, context);
}

} // namespace

QString Conversion::convertedPath(const QString &path) const
{
    return keepsOldExtension ? path + u'.' + extension : entrypath::withExtension(path, extension);
}

std::optional<Conversion> findConversion(ContentFormat format, const ArchiveOpener &)
{
    switch (format) {
    case ContentFormat::Dds:
        return Conversion{u"png"_s, convertToPng<ContentFormat::Dds>};
    case ContentFormat::RawSound:
        return Conversion{u"wav"_s, rawsound::writeWav};
    default:
        return std::nullopt;
    }
}

} // namespace coffer
