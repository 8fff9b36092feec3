#include "core/codecs/deflate.h"
#include "core/codecs/lz4.h"
#include "core/codecs/lz4block.h"
#include "core/codecs/lzss.h"
#include "core/codecs/storm/huffman.h"
#include "core/codecs/storm/pkware.h"
#include "core/codecs/storm/sectorcodec.h"
#include "core/codecs/storm/sparse.h"
#include "core/io/bytereader.h"
#include "core/io/bytewriter.h"
#include "core/samples/samplesounds.h"
#include "tests/fuzz/targets/target.h"
#include "tests/support/fixtures.h"

namespace coffer::fuzz {

namespace {

/// Unlike a QByteArray it has no spare byte at its end, which would hide a small overrun from the sanitizer.
using ExactBytes = std::vector<quint8>;

/// What the input of a codec's target stands for. The data is both unpacked, and packed and unpacked again.
struct CodecInput {
    explicit CodecInput(const QByteArray &input)
    {
        ByteReader reader(asBytes(input));
        output.resize(reader.u16());
        variant = reader.u8();
        std::ranges::copy(reader.bytes(reader.remaining()), std::back_inserter(data));
        data.shrink_to_fit();
    }

    ExactBytes output;
    quint8 variant = 0;
    ExactBytes data;
};

QByteArray codecSample()
{
    return testing::prose(300) + QByteArray(200, '\0') + samples::bellSound().left(100);
}

QByteArray codecSeed(const QByteArray &packed, quint8 variant = 0)
{
    return ByteWriter().u16(codecSample().size()).u8(variant).bytes(packed).data();
}

Result<void> unpackAndRoundTrip(CodecInput &input, Result<Decoded> (*unpack)(ByteView, MutableByteView),
                                const QByteArray &packed)
{
    ExactBytes restored(input.data.size());
    const Result<Decoded> again = unpack(asBytes(packed), restored);
    expect(restored.empty() || (again && again->size == restored.size() && restored == input.data),
           "what was packed unpacks to the same");
    COFFER_LET(decoded, unpack(input.data, input.output));
    expect(decoded.size <= input.output.size(), "a decoder reports no more than there is room for");
    return {};
}

Result<QByteArray> unpackStream(const std::unique_ptr<StreamDecoder> &decoder, ByteView packed, quint64 size)
{
    QByteArray content;
    const InputFile file = InputFile::fromBytes({}, asChars(packed).toByteArray());
    COFFER_TRY(decodeRange(*decoder, file, {{0, file.size()}, size}, {0, size}, appendTo(content), JobContext(1)));
    expect(std::cmp_equal(content.size(), size), "a stream has the size that it claims");
    return content;
}

Result<void> runPkware(const QByteArray &bytes)
{
    CodecInput input(bytes);
    const auto dictionary = static_cast<pkware::Dictionary>(4 + input.variant % 3);
    return unpackAndRoundTrip(input, pkware::explode,
                              pkware::implode(input.data, pkware::Literals(input.variant % 2), dictionary));
}

QByteArrayList pkwareSeeds()
{
    using namespace pkware;
    return {codecSeed(implode(asBytes(codecSample()), Literals::Binary, Dictionary::OneKiB)),
            codecSeed(implode(asBytes(codecSample()), Literals::Ascii, Dictionary::FourKiB), 5)};
}

Result<void> runHuffman(const QByteArray &bytes)
{
    CodecInput input(bytes);
    return unpackAndRoundTrip(input, huffman::decompress,
                              valueOf(huffman::compress(input.data, input.variant % huffman::tableCount)));
}

QByteArrayList huffmanSeeds()
{
    QByteArrayList seeds;
    for (int table = 0; table < huffman::tableCount; ++table)
        seeds << codecSeed(valueOf(huffman::compress(asBytes(codecSample()), table)), table);
    return seeds;
}

Result<void> runSparse(const QByteArray &bytes)
{
    CodecInput input(bytes);
    return unpackAndRoundTrip(input, sparse::decompress, sparse::compress(input.data));
}

QByteArrayList sparseSeeds()
{
    return {codecSeed(sparse::compress(asBytes(codecSample())))};
}

Result<void> runAdpcm(const QByteArray &bytes)
{
    CodecInput input(bytes);
    const auto channels = static_cast<adpcm::Channels>(1 + input.variant % 2);
    adpcm::encode(input.data, channels, static_cast<adpcm::Quality>(3 + input.variant % 3));
    return outcomeOf(adpcm::decode(input.data, input.output, channels));
}

QByteArrayList adpcmSeeds()
{
    using namespace adpcm;
    return {codecSeed(encode(asBytes(codecSample()), Channels::Mono, Quality::Low)),
            codecSeed(encode(asBytes(codecSample()), Channels::Stereo, Quality::High), 1)};
}

Result<void> runSector(const QByteArray &bytes)
{
    CodecInput input(bytes);
    if (const auto decoder = input.data.empty() ? nullptr : storm::makeSectorDecoder(input.data.front()))
        std::ignore = unpackStream(decoder, ByteView(input.data).subspan(1), input.output.size());
    return storm::decodeSector(input.data, input.output,
                               input.variant % 2 == 0 ? storm::Fit::Exact : storm::Fit::PadOrCut);
}

QByteArrayList sectorSeeds()
{
    namespace mask = storm::mask;
    QByteArrayList seeds;
    for (const int stages :
         std::initializer_list<int>{mask::zlib, mask::pkware, mask::bzip2, mask::lzma, mask::sparse | mask::zlib,
                                    mask::huffman | mask::adpcmMono, mask::huffman | mask::adpcmStereo})
        seeds << codecSeed(valueOf(storm::encodeSector(asBytes(codecSample()), stages, 1)));
    return seeds;
}

Result<void> runLzss(const QByteArray &bytes)
{
    const QByteArray again =
        valueOf(unpackStream(lzss::makeDecoder(), asBytes(lzss::compress(asBytes(bytes))), bytes.size()));
    expect(again == bytes, "what was packed unpacks to the same");
    const InputFile file = InputFile::fromBytes({}, bytes);
    const quint64 size = valueOf(lzss::measure(file, {0, file.size()}, JobContext(1)));
    expect(bool(unpackStream(lzss::makeDecoder(), asBytes(bytes), size)), "any bytes unpack to their measured size");
    return {};
}

QByteArrayList lzssSeeds()
{
    return {codecSample(), lzss::compress(asBytes(codecSample()))};
}

Result<void> runLz4Block(const QByteArray &bytes)
{
    CodecInput input(bytes);
    const size_t size = input.output.size();
    COFFER_LET(ours, unpackStream(lz4::makeBlockDecoder(size), input.data, size));
    expect(!lz4::decompressBlock(input.data, input.output) || std::ranges::equal(asBytes(ours), input.output),
           "our decoder agrees with liblz4");
    return {};
}

QByteArrayList lz4BlockSeeds()
{
    return {codecSeed(lz4::compressBlock(asBytes(codecSample()), 1))};
}

Result<void> runStreams(const QByteArray &bytes)
{
    CodecInput input(bytes);
    if (input.variant % 2 == 1)
        return outcomeOf(unpackStream(lz4::makeFrameDecoder(), input.data, input.output.size()));
    std::ignore = deflate::decompress(input.data, input.output);
    return outcomeOf(unpackStream(deflate::makeDecoder(), input.data, input.output.size()));
}

QByteArrayList streamSeeds()
{
    return {codecSeed(deflate::compress(asBytes(codecSample()), 6)),
            codecSeed(valueOf(lz4::compressFrame(asBytes(codecSample()), 1)), 1)};
}

} // namespace

Targets codecTargets()
{
    return {{"pkware", runPkware, pkwareSeeds},     {"huffman", runHuffman, huffmanSeeds},
            {"adpcm", runAdpcm, adpcmSeeds},        {"sparse", runSparse, sparseSeeds},
            {"lzss", runLzss, lzssSeeds},           {"lz4-block", runLz4Block, lz4BlockSeeds},
            {"mpq-sector", runSector, sectorSeeds}, {"streams", runStreams, streamSeeds}};
}

} // namespace coffer::fuzz
