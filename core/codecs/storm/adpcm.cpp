#include "core/codecs/storm/adpcm.h"

#include "core/base/tr.h"
#include "core/codecs/storm/bitstream.h"

#include <array>

namespace coffer::adpcm {

namespace {

constexpr size_t headerSize = 2;
constexpr size_t sampleSize = sizeof(qint16);
constexpr unsigned largestShift = 15;

// A code below `repeatSample` is a change to the last sample: a sign, and six bits of magnitude.
constexpr unsigned magnitudeBits = 6;
constexpr quint8 negativeChange = 0x40;
constexpr quint8 repeatSample = 0x80;
constexpr quint8 raiseStep = 0x81;
constexpr quint8 skipChannel = 0x82; ///< Every code above this one lowers the step.
constexpr int stepJump = 8;

constexpr std::array<quint16, 89> steps{
    7,    8,     9,     10,    11,    12,    13,    14,    16,    17,    19,    21,    23,    25,   28,
    31,   34,    37,    41,    45,    50,    55,    60,    66,    73,    80,    88,    97,    107,  118,
    130,  143,   157,   173,   190,   209,   230,   253,   279,   307,   337,   371,   408,   449,  494,
    544,  598,   658,   724,   796,   876,   963,   1060,  1166,  1282,  1411,  1552,  1707,  1878, 2066,
    2272, 2499,  2749,  3024,  3327,  3660,  4026,  4428,  4871,  5358,  5894,  6484,  7132,  7845, 8630,
    9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767};
constexpr int firstStepIndex = 44;
constexpr int lastStepIndex = steps.size() - 1;

constexpr std::array<qint8, 32> stepAdjustments{-1, 0, -1, 4, -1, 2, -1, 6, -1, 1, -1, 5, -1, 3, -1, 7,
                                                -1, 1, -1, 5, -1, 3, -1, 7, -1, 2, -1, 4, -1, 6, -1, 8};

/// By step index and magnitude. Bit b of the magnitude stands for the step halved b times.
constexpr auto changeSizes = [] {
    std::array<std::array<quint16, 1U << magnitudeBits>, steps.size()> sizes{};
    for (size_t index = 0; index < steps.size(); ++index) {
        for (unsigned bit = 0; bit < magnitudeBits; ++bit) {
            for (unsigned lower = 0; lower < 1U << bit; ++lower)
                sizes[index][lower | 1U << bit] = sizes[index][lower] + (steps[index] >> bit);
        }
    }
    return sizes;
}();

/// What encoder and decoder both know of one channel.
struct Channel {
    int sample = 0;
    int stepIndex = firstStepIndex;

    int step() const { return steps[stepIndex]; }
    void moveStep(int by) { stepIndex = std::clamp(stepIndex + by, 0, lastStepIndex); }

    /// For the codes that give a sample: those up to `repeatSample`.
    void apply(quint8 code, unsigned shift)
    {
        // A factor instead of branches, which sound would make unpredictable.
        const int direction = int(code < repeatSample) - 2 * int(bool(code & negativeChange));
        const int size = (step() >> shift) + changeSizes[stepIndex][lowBits(code, magnitudeBits)];
        sample = std::clamp(sample + direction * size, -32'768, 32'767);
        moveStep(stepAdjustments[code % stepAdjustments.size()]);
    }
};

void encodeSample(int sample, Channel &channel, unsigned shift, QByteArray &codes)
{
    int change = std::abs(sample - channel.sample);
    quint8 code = repeatSample;
    if (change >= channel.step() >> (shift + 1)) {
        while (change > 2 * channel.step() && channel.stepIndex < lastStepIndex) {
            codes.append(char(raiseStep));
            channel.moveStep(stepJump);
        }
        code = sample < channel.sample ? negativeChange : 0;
        for (unsigned bit = 0; bit < shift; ++bit) {
            const int part = channel.step() >> bit;
            const bool fits = part <= change;
            code |= unsigned(fits) << bit;
            change -= fits ? part : 0;
        }
    }
    codes.append(char(code));
    channel.apply(code, shift);
}

/// Continues after the first samples, which `output` already holds.
template<Channels channels>
Decoded decodeCodes(ByteView codes, MutableByteView output, unsigned shift)
{
    size_t size = size_t(channels) * sampleSize;
    Channel current{littleEndianAt<qint16>(output, 0)};
    Channel waiting{littleEndianAt<qint16>(output, size - sampleSize)};
    for (const quint8 code : codes) {
        if (code <= repeatSample) [[likely]] {
            if (output.size() - size < sampleSize)
                return {size, Ending::OutputFull};
            current.apply(code, shift);
            qToLittleEndian(qint16(current.sample), output.subspan(size, sampleSize).data());
            size += sampleSize;
        } else if (code != skipChannel) {
            current.moveStep(code == raiseStep ? stepJump : -stepJump);
            continue;
        }
        if constexpr (channels == Channels::Stereo)
            std::swap(current, waiting);
    }
    if (size + 1 == output.size())
        output[size++] = 0;
    return {size};
}

} // namespace

QByteArray encode(ByteView samples, Channels channels, Quality quality)
{
    const auto shift = unsigned(quality);
    const auto channelCount = size_t(channels);
    QByteArray stream;
    stream.reserve(qsizetype(samples.size()));
    stream.append('\0').append(char(shift));

    std::array<Channel, 2> states{};
    for (size_t index = 0; index < samples.size() / sampleSize; ++index) {
        const int sample = littleEndianAt<qint16>(samples, index * sampleSize);
        Channel &channel = states[index & (channelCount - 1)];
        if (index < channelCount) {
            channel.sample = sample;
            stream.append(asChars(samples.subspan(index * sampleSize, sampleSize)));
        } else {
            encodeSample(sample, channel, shift, stream);
        }
    }
    return stream;
}

Result<Decoded> decode(ByteView input, MutableByteView output, Channels channels)
{
    const size_t firstSamplesSize = size_t(channels) * sampleSize;
    if (input.size() < headerSize + firstSamplesSize)
        return Decoded{0, Ending::InputRanOut};
    const unsigned shift = input[1];
    if (shift > largestShift)
        return Error{ErrorCode::Damaged, Tr::tr("the ADPCM data is damaged")};

    std::ranges::copy(input.subspan(headerSize, std::min(firstSamplesSize, output.size())), output.begin());
    if (output.size() < firstSamplesSize)
        return Decoded{output.size(), Ending::OutputFull};
    const ByteView codes = input.subspan(headerSize + firstSamplesSize);
    return channels == Channels::Mono ? decodeCodes<Channels::Mono>(codes, output, shift)
                                      : decodeCodes<Channels::Stereo>(codes, output, shift);
}

} // namespace coffer::adpcm
