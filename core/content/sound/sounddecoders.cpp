#include "core/content/sound/sounddecoders.h"

#include "core/base/tr.h"
#include "core/content/sound/mp3.h"
#include "core/content/sound/ogg.h"
#include "core/content/sound/rawsound.h"
#include "core/content/sound/voice.h"
#include "core/content/sound/wav.h"
#include "core/content/wholecontent.h"

namespace coffer {

namespace {

struct SoundDecoder {
    ContentFormat format;
    Result<Sound> (*decode)(const Source &, JobContext &);
};

template<Result<Sound> (*Decode)(ByteView, const JobContext &)>
Result<Sound> decodeWhole(const Source &source, JobContext &context)
{
    COFFER_LET(bytes, readWholeContent(source, context));
    return Decode(asBytes(bytes), context);
}

constexpr std::array soundDecoders{
    SoundDecoder{ContentFormat::RawSound, rawsound::decode},
    SoundDecoder{ContentFormat::Wav, decodeWhole<wav::decode>},
    SoundDecoder{ContentFormat::Mp3, decodeWhole<mp3::decode>},
    SoundDecoder{ContentFormat::Ogg, decodeWhole<ogg::decode>},
    SoundDecoder{ContentFormat::Fuz, voice::decode},
    SoundDecoder{ContentFormat::Xwm, voice::decode},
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
