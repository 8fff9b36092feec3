#include "core/content/sound/mp3.h"

#include "core/base/tr.h"
#include "core/content/sound/pcm.h"

#include <QtEndian>

#include <mpg123.h>

namespace coffer::mp3 {

namespace {

/// The length of the layer III frame that starts here, or 0 if none does.
size_t frameLength(ByteView bytes)
{
    constexpr std::array mpeg1Kilobits{0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0};
    constexpr std::array mpeg2Kilobits{0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0};
    constexpr std::array mpeg1Rates{44'100, 48'000, 32'000, 0};
    constexpr std::array rateDivisors{4, 0, 2, 1};

    const quint32 header = bytes.size() < 4 ? 0 : qFromBigEndian<quint32>(bytes.data());
    const int divisor = rateDivisors.at(header >> 19 & 3);
    const int rate = mpeg1Rates.at(header >> 10 & 3);
    const int kilobits = (divisor == 1 ? mpeg1Kilobits : mpeg2Kilobits).at(header >> 12 & 15);
    if ((header & 0xFFE6'0000) != 0xFFE2'0000 || divisor == 0 || rate == 0 || kilobits == 0)
        return 0;
    return (divisor == 1 ? 144'000 : 72'000) * kilobits / (rate / divisor) + (header >> 9 & 1);
}

using Decoder = std::unique_ptr<mpg123_handle, decltype(&mpg123_delete)>;

Error failure(const Decoder &decoder)
{
    const QString reason = QString::fromLatin1(mpg123_strerror(decoder.get()));
    return {ErrorCode::Damaged, Tr::tr("the MP3 data is damaged (%1)").arg(reason)};
}

Result<Decoder> startDecoder()
{
    Decoder decoder(mpg123_new(nullptr, nullptr), mpg123_delete);
    if (!decoder)
        return Error{ErrorCode::Unsupported, Tr::tr("the MP3 decoder does not start")};
    mpg123_param(decoder.get(), MPG123_ADD_FLAGS, MPG123_QUIET | MPG123_SKIP_ID3V2, 0);
    // Tags and cover art of any size may lie between frames, or after them.
    mpg123_param(decoder.get(), MPG123_RESYNC_LIMIT, -1, 0);
    mpg123_format_none(decoder.get());
    mpg123_format2(decoder.get(), 0, MPG123_MONO | MPG123_STEREO, MPG123_ENC_SIGNED_16);
    if (mpg123_open_feed(decoder.get()) != MPG123_OK)
        return failure(decoder);
    return decoder;
}

Result<void> adoptFormat(const Decoder &decoder, Sound &sound)
{
    long rate = 0;
    int channelCount = 0;
    mpg123_getformat(decoder.get(), &rate, &channelCount, nullptr);
    if (!sound.samples.empty() && (rate != sound.sampleRate || channelCount != sound.channelCount))
        return Error{ErrorCode::Unsupported, Tr::tr("the MP3 data changes its rate or its channels midway")};
    sound.sampleRate = static_cast<int>(rate);
    sound.channelCount = channelCount;
    return {};
}

} // namespace

bool matches(ByteView start)
{
    const size_t length = frameLength(start);
    return length > 0 && (length + 4 > start.size() || frameLength(start.subspan(length)) > 0);
}

Result<Sound> decode(ByteView bytes, const JobContext &context)
{
    COFFER_LET(decoder, startDecoder());
    Sound sound{u"MP3"_s};
    std::vector<qint16> buffer(32_KiB);
    for (int status = MPG123_NEED_MORE; status != MPG123_DONE && (status != MPG123_NEED_MORE || !bytes.empty());) {
        COFFER_TRY(context.checkCancelled());
        const ByteView input = bytes.first(status == MPG123_NEED_MORE ? std::min<size_t>(bytes.size(), 16_KiB) : 0);
        bytes = bytes.subspan(input.size());
        size_t decodedBytes = 0;
        status = mpg123_decode(decoder.get(), input.data(), input.size(), buffer.data(), buffer.size() * sizeof(qint16),
                               &decodedBytes);
        COFFER_TRY(appendSamples(sound, std::span(buffer).first(decodedBytes / sizeof(qint16))));
        if (status == MPG123_NEW_FORMAT) {
            COFFER_TRY(adoptFormat(decoder, sound));
        } else if (status != MPG123_OK && status != MPG123_NEED_MORE && status != MPG123_DONE) {
            return failure(decoder);
        }
    }
    if (sound.samples.empty())
        return Error{ErrorCode::Damaged, Tr::tr("the MP3 data holds no whole frame")};
    // Only an encoder's own first frame tells how long the sound should be.
    sound.isCutOff = mpg123_length(decoder.get()) > sound.frameCount();
    return sound;
}

} // namespace coffer::mp3
