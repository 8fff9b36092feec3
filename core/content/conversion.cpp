#include "core/content/conversion.h"

#include "core/archive/entrypath.h"
#include "core/base/tr.h"
#include "core/content/daggerfall/recordconversions.h"
#include "core/content/image/imagedecoders.h"
#include "core/content/image/pngexport.h"
#include "core/content/sound/rawsound.h"
#include "core/content/sound/soundconversion.h"

namespace coffer {

namespace {

Conversion decodingToPng(ContentFormat format)
{
    return {u"png"_s, [format](const Source &source, const ByteSink &sink, JobContext &context) -> Result<void> {
                COFFER_LET(file, openImage(source, format, context));
                return writePng(*file, sink, context);
            }};
}

} // namespace

QString Conversion::convertedPath(const QString &path) const
{
    return keepsOldExtension ? path + u'.' + extension : entrypath::withExtension(path, extension);
}

std::optional<Conversion> findConversion(ContentFormat format, const ArchiveOpener &opener)
{
    switch (format) {
    case ContentFormat::Dds:
    case ContentFormat::Blp:
    case ContentFormat::Tga:
    case ContentFormat::Pcx:
        return decodingToPng(format);
    case ContentFormat::RawSound:
        return Conversion{u"wav"_s, rawsound::writeWav};
    default:
        return daggerfall::findRecordConversion(format, opener);
    }
}

std::optional<Conversion> findConversion(const Source &source, ContentFormat format, JobContext &context,
                                         const ArchiveOpener &opener)
{
    if (std::optional<Conversion> conversion = findSoundConversion(source, format, context))
        return conversion;
    return findConversion(format, opener);
}

} // namespace coffer
