#include "core/content/image/imagedecoders.h"

#include "core/base/tr.h"
#include "core/content/image/blp.h"
#include "core/content/image/commonimage.h"
#include "core/content/image/dds.h"
#include "core/content/image/pcx.h"
#include "core/content/image/tga.h"

namespace coffer {

namespace {

struct ImageDecoder {
    ContentFormat format;
    Result<ImageFilePtr> (*open)(const Source &, JobContext &);
};

constexpr std::array imageDecoders{
    ImageDecoder{ContentFormat::Dds, dds::open},       ImageDecoder{ContentFormat::Blp, blp::open},
    ImageDecoder{ContentFormat::Tga, tga::open},       ImageDecoder{ContentFormat::Pcx, pcx::open},
    ImageDecoder{ContentFormat::Png, openCommonImage}, ImageDecoder{ContentFormat::Jpeg, openCommonImage},
    ImageDecoder{ContentFormat::Bmp, openCommonImage},
};

} // namespace

bool canOpenImage(ContentFormat format)
{
    return std::ranges::count(imageDecoders, format, &ImageDecoder::format) > 0;
}

Result<ImageFilePtr> openImage(const Source &source, ContentFormat format, JobContext &context)
{
    if (!canOpenImage(format))
        return Error{ErrorCode::Unsupported, Tr::tr("it is not an image that Coffer reads")};
    return std::ranges::find(imageDecoders, format, &ImageDecoder::format)->open(source, context);
}

} // namespace coffer
