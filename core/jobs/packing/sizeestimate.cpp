#include "core/jobs/packing/sizeestimate.h"

#include "core/base/parallel.h"
#include "core/codecs/deflate.h"
#include "core/codecs/lz4.h"

namespace coffer::packing {

namespace {

constexpr quint64 sampleCount = 128;
constexpr quint64 sampleSize = 64_KiB;
constexpr quint64 usualRecordSize = 24;

struct Sample {
    const DraftEntry *entry;
    quint64 offset;
    quint64 weight; ///< How many of the evenly spread points fall into it.
    double ratio = 1;
};

std::vector<Sample> spreadSamples(std::span<const DraftEntry> draft, quint64 compressedContent)
{
    std::vector<Sample> samples;
    const quint64 step = std::max<quint64>(1, compressedContent / sampleCount);
    quint64 next = step / 2;
    for (const DraftEntry &entry : draft) {
        if (entry.compression == Compression::None)
            continue;
        for (; next < entry.source.size(); next += step) {
            // A packed source would have to be unpacked up to the sample.
            const quint64 offset = entry.source.entryOrigin() ? 0 : next - next % sampleSize;
            if (!samples.empty() && samples.back().entry == &entry && samples.back().offset == offset)
                ++samples.back().weight;
            else
                samples.push_back({&entry, offset, 1});
        }
        next -= entry.source.size();
    }
    return samples;
}

/// Deflate stands in for the codecs other than LZ4, which come within a quarter of it.
double packedRatio(const QByteArray &content, Compression compression, std::optional<int> level)
{
    const Compression codec = compression == Compression::Lz4 ? compression : Compression::Zlib;
    const LevelRange levels = *compressionLevels(codec);
    const int used = codec == compression && level ? std::min(*level, levels.highest) : levels.usual;
    const Result<QByteArray> packed = codec == Compression::Lz4 ? lz4::compressFrame(asBytes(content), used)
                                                                : deflate::compress(asBytes(content), used);
    return packed && packed->size() < content.size() ? double(packed->size()) / double(content.size()) : 1;
}

} // namespace

quint64 largestPackedSize(const DraftEntry &entry)
{
    // Sector tables and codecs' framing grow with the content. A name may be stored twice, in 3 bytes a character.
    const quint64 size = entry.source.size();
    return size + size / 200 + 6 * entry.path.size() + 160;
}

quint64 largestArchiveSize(std::span<const DraftEntry> draft)
{
    return std::transform_reduce(draft.begin(), draft.end(), largestArchiveHeader, std::plus(), largestPackedSize);
}

Result<SizeEstimate> estimateArchiveSize(std::span<const DraftEntry> draft, std::optional<int> level,
                                         JobContext &context)
{
    quint64 fixed = 0;
    quint64 compressedContent = 0;
    for (const DraftEntry &entry : draft) {
        fixed += usualRecordSize + entry.path.size();
        (entry.compression == Compression::None ? fixed : compressedContent) += entry.source.size();
    }

    std::vector<Sample> samples = spreadSamples(draft, compressedContent);
    COFFER_TRY(parallelFor(samples.size(), context, [&](size_t index) -> Result<void> {
        Sample &sample = samples[index];
        if (const Result<QByteArray> content = sample.entry->source.read({sample.offset, sampleSize}, context))
            sample.ratio = packedRatio(*content, sample.entry->compression, level);
        return {};
    }));

    double sum = 0;
    double weights = 0;
    for (const Sample &sample : samples) {
        sum += sample.ratio * double(sample.weight);
        weights += double(sample.weight);
    }
    const double ratio = samples.empty() ? 1 : sum / weights;
    const auto sizeAt = [&](double share) { return fixed + quint64(double(compressedContent) * share); };
    return SizeEstimate{sizeAt(ratio), sizeAt(std::max(0.0, 1 - 1.25 * (1 - ratio)))};
}

} // namespace coffer::packing
