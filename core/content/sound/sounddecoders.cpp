#include "core/content/sound/sounddecoders.h"

#include "core/base/tr.h"
#include "core/content/sound/rawsound.h"
#include "core/content/sound/wav.h"

namespace coffer {

namespace {

struct SoundDecoder {
    ContentFormat format;
    Result<Sound> (*decode)(const Source &, JobContext &);
};

constexpr std::array soundDecoders{
    SoundDecoder{ContentFormat::RawSound, rawsound::decode},
    SoundDecoder{ContentFormat::Wav, wav::decode},
};

} // namespace

bool canDecodeSound(ContentFormat format)
{
    return std::ranges::count(soundDecoders, format, &SoundDecoder::format) > 0;
}

Result<Sound> decodeSound(const Source &source, ContentFormat format, JobContext &context)
{
    if (!canDecodeSound(format))
        return Error{ErrorCode::Unsupported, Tr::tr("it is not a sound that Coffer reads")};
    return std::ranges::find(soundDecoders, format, &SoundDecoder::format)->decode(source, context);
}

} // namespace coffer
