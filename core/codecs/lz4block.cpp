#include "core/codecs/lz4block.h"

#include "core/base/tr.h"
#include "core/io/bytereader.h"

#include <lz4.h>
#include <lz4hc.h>

// A block is a series of sequences: a token with two lengths, literals, and a match. The last one has no match.
namespace coffer::lz4 {

namespace {

constexpr quint8 extendedLength = 15;
constexpr quint8 lengthGoesOn = 255;
constexpr quint64 shortestBlockMatch = 4;
constexpr size_t longestDistance = 65'535;

class BareBlockDecoder final : public StreamDecoder
{
public:
    explicit BareBlockDecoder(quint64 unpackedSize)
        : m_unpackedSize(unpackedSize)
    {
    }

    Result<Step> decode(ByteView input, MutableByteView output) override
    {
        Step step;
        while (m_field != Field::End) {
            const bool isCopying = m_field == Field::Literals || m_field == Field::Match;
            if (isCopying) {
                if (!copy(input, output, step))
                    break;
            } else if (step.consumed == input.size()) {
                break;
            } else if (!readField(input[step.consumed++])) {
                return Error{ErrorCode::Damaged, Tr::tr("the LZ4 data is damaged")};
            }
        }
        m_history.append(asChars(output.first(step.produced).last(std::min(step.produced, longestDistance))));
        m_history = m_history.right(longestDistance);
        step.finished = m_field == Field::End;
        return step;
    }

private:
    enum class Field { Token, LiteralLength, Literals, DistanceLow, DistanceHigh, MatchLength, Match, End };

    /// False if a match reaches back before the start.
    bool readField(quint8 byte)
    {
        switch (m_field) {
        case Field::Token:
            m_token = byte;
            m_length = byte >> 4U;
            m_field = m_length == extendedLength ? Field::LiteralLength : Field::Literals;
            return true;
        case Field::DistanceLow:
            m_distance = byte;
            m_field = Field::DistanceHigh;
            return true;
        case Field::DistanceHigh:
            m_distance += byte * 256U;
            m_length = (m_token & extendedLength) + shortestBlockMatch;
            m_field = (m_token & extendedLength) == extendedLength ? Field::MatchLength : Field::Match;
            return m_distance > 0 && m_distance <= m_position;
        default:
            m_length += byte;
            if (byte != lengthGoesOn)
                m_field = m_field == Field::LiteralLength ? Field::Literals : Field::Match;
            return true;
        }
    }

    /// False if it has to wait for more input or more room.
    bool copy(ByteView input, MutableByteView output, Step &step)
    {
        const bool isMatch = m_field == Field::Match;
        quint64 count = std::min<quint64>(m_length, output.size() - step.produced);
        if (!isMatch)
            count = std::min<quint64>(count, input.size() - step.consumed);
        if (isMatch) {
            copyMatch(output.first(step.produced + count), step.produced);
        } else {
            std::ranges::copy(input.subspan(step.consumed, count), output.subspan(step.produced).begin());
            step.consumed += count;
        }
        step.produced += count;
        m_position += count;
        m_length -= count;
        if (m_length > 0)
            return false;
        if (isMatch)
            m_field = Field::Token;
        else
            m_field = m_position >= m_unpackedSize ? Field::End : Field::DistanceLow;
        return true;
    }

    /// Fills `output` from `position` on.
    void copyMatch(MutableByteView output, size_t position) const
    {
        const auto append = [&](ByteView source) {
            const size_t count = std::min(source.size(), output.size() - position);
            std::copy_n(source.data(), count, output.data() + position);
            position += count;
        };
        if (m_distance > position)
            append(asBytes(m_history).last(m_distance - position));
        // A match may overlap itself, so what can be copied at once doubles with each round.
        for (const size_t start = position - m_distance; position < output.size();)
            append(output.subspan(start, position - start));
    }

    const quint64 m_unpackedSize;
    Field m_field = Field::Token;
    quint8 m_token = 0;
    quint64 m_length = 0;
    quint32 m_distance = 0;
    quint64 m_position = 0;
    QByteArray m_history; ///< The end of what earlier calls have produced.
};

/// Makes one block of many: the literals that end each become the first of the next.
class BlockJoiner
{
public:
    BlockJoiner(Replay replay, ByteSink sink)
        : m_replay(std::move(replay))
        , m_sink(std::move(sink))
    {
    }

    /// `block` is liblz4's own work, and so is sound.
    Result<void> add(ByteView block)
    {
        ByteReader reader(block);
        const quint8 firstToken = reader.u8();
        holdLiterals(reader.bytes(readLength(reader, firstToken >> 4U)));
        if (reader.remaining() == 0)
            return {};
        COFFER_TRY(writeLiterals(firstToken & extendedLength));

        const size_t start = reader.position();
        for (quint8 token = firstToken;;) {
            reader.skip(2);
            m_run.offset += readLength(reader, token & extendedLength) + shortestBlockMatch;
            const size_t end = reader.position();
            token = reader.u8();
            const ByteView literals = reader.bytes(readLength(reader, token >> 4U));
            if (reader.remaining() == 0) {
                holdLiterals(literals);
                return m_sink(block.subspan(start, end - start));
            }
            m_run.offset += literals.size();
        }
    }

    Result<void> finish() { return writeLiterals(0); }

private:
    static quint64 readLength(ByteReader &reader, quint64 length)
    {
        for (quint8 byte = length == extendedLength ? lengthGoesOn : 0; byte == lengthGoesOn; length += byte)
            byte = reader.u8();
        return length;
    }

    bool holdsWholeRun() const { return m_run.size <= largestWholeBuffer; }

    void holdLiterals(ByteView literals)
    {
        m_run.size += literals.size();
        if (holdsWholeRun())
            m_literals.append(asChars(literals));
    }

    Result<void> writeLiterals(quint8 matchCode)
    {
        QByteArray lengths(1, char(std::min<quint64>(m_run.size, extendedLength) << 4U | matchCode));
        if (m_run.size >= extendedLength) {
            const quint64 rest = m_run.size - extendedLength;
            lengths.append(qsizetype(rest / lengthGoesOn), char(lengthGoesOn)).append(char(rest % lengthGoesOn));
        }
        COFFER_TRY(m_sink(asBytes(lengths)));
        COFFER_TRY(holdsWholeRun() ? m_sink(asBytes(m_literals)) : m_replay(m_run, m_sink));
        m_run = {m_run.end(), 0};
        m_literals.resize(0);
        return {};
    }

    Replay m_replay;
    ByteSink m_sink;
    ByteRange m_run{0, 0}; ///< The literals that wait for a match, within the input.
    QByteArray m_literals;
};

class BareBlockEncoder final : public BlockEncoder
{
public:
    BareBlockEncoder(int level, BlockJoiner joiner, JobContext &context)
        : BlockEncoder([this](ByteView block) { return block.empty() ? Result<void>() : m_joiner.add(block); }, context)
        , m_level(level)
        , m_joiner(std::move(joiner))
    {
    }

    Result<void> finish() override
    {
        COFFER_TRY(BlockEncoder::finish());
        return m_joiner.finish();
    }

protected:
    QByteArray header() const override { return {}; }
    Result<QByteArray> encodeBlock(ByteView block) const override { return compressBlock(block, m_level); }
    QByteArray trailer() const override { return {}; }

private:
    int m_level;
    BlockJoiner m_joiner;
};

} // namespace

QByteArray compressBlock(ByteView input, int level)
{
    const auto size = static_cast<int>(input.size());
    const int room = LZ4_compressBound(size);
    const char *const source = input.empty() ? "" : asChars(input).data();
    QByteArray block = uninitializedBytes(room);
    block.truncate(level < LZ4HC_CLEVEL_MIN ? LZ4_compress_default(source, block.data(), size, room)
                                            : LZ4_compress_HC(source, block.data(), size, room, level));
    return block;
}

bool decompressBlock(ByteView input, MutableByteView output)
{
    const auto size = static_cast<int>(output.size());
    return size
        == LZ4_decompress_safe(asChars(input).data(), reinterpret_cast<char *>(output.data()),
                               static_cast<int>(input.size()), size);
}

std::unique_ptr<StreamDecoder> makeBlockDecoder(quint64 unpackedSize)
{
    return std::make_unique<BareBlockDecoder>(unpackedSize);
}

std::unique_ptr<StreamEncoder> makeBlockEncoder(int level, Replay replay, ByteSink sink, JobContext &context)
{
    return std::make_unique<BareBlockEncoder>(level, BlockJoiner(std::move(replay), std::move(sink)), context);
}

} // namespace coffer::lz4
