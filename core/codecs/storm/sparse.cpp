#include "core/codecs/storm/sparse.h"

#include "core/io/bytereader.h"

namespace coffer::sparse {

namespace {

// Each run starts with a control byte: this flag, and the run's length less the least that it can be.
constexpr quint8 literalRunFlag = 0x80;
constexpr size_t mostLiterals = 128;
constexpr size_t fewestZeros = 3;
constexpr size_t mostZeros = 130;

void appendLiterals(QByteArray &stream, ByteView literals)
{
    while (!literals.empty()) {
        const size_t count = std::min(literals.size(), mostLiterals);
        stream.append(char(literalRunFlag | (count - 1))).append(asChars(literals.first(count)));
        literals = literals.subspan(count);
    }
}

} // namespace

QByteArray compress(ByteView input)
{
    QByteArray stream = uninitializedBytes(sizeof(quint32));
    qToBigEndian(quint32(input.size()), stream.data());
    while (!input.empty()) {
        const size_t literalCount = std::search_n(input.begin(), input.end(), fewestZeros, 0) - input.begin();
        appendLiterals(stream, input.first(literalCount));
        input = input.subspan(literalCount);

        const ByteView run = input.first(std::min(input.size(), mostZeros));
        const size_t zeroCount = std::ranges::find_if(run, std::identity()) - run.begin();
        if (zeroCount > 0)
            stream.append(char(zeroCount - fewestZeros));
        input = input.subspan(zeroCount);
    }
    return stream;
}

Result<Decoded> decompress(ByteView input, MutableByteView output)
{
    ByteReader reader(input);
    const size_t declaredSize = qbswap(reader.u32());
    const size_t end = std::min(declaredSize, output.size());
    size_t size = 0;
    while (size < end && reader.remaining() > 0) {
        const quint8 control = reader.u8();
        // StormLib overstates the last run, so a run is cut to size before its bytes are asked for.
        const MutableByteView rest = output.subspan(size, end - size);
        if (control & literalRunFlag) {
            const size_t count = std::min({size_t(control - literalRunFlag) + 1, rest.size(), reader.remaining()});
            std::ranges::copy(reader.bytes(count), rest.begin());
            size += count;
        } else {
            const size_t count = std::min(control + fewestZeros, rest.size());
            std::ranges::fill(rest.first(count), 0);
            size += count;
        }
    }
    if (!reader.ok() || size < end)
        return Decoded{size, Ending::InputRanOut};
    return Decoded{size, size < declaredSize ? Ending::OutputFull : Ending::Proper};
}

} // namespace coffer::sparse
