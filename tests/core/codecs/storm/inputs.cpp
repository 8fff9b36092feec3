#include "tests/core/codecs/storm/inputs.h"

#include "core/io/bytewriter.h"

#include <QRandomGenerator>

#include <cmath>

namespace coffer::testing {

QByteArray pcm(const QList<int> &samples)
{
    ByteWriter writer;
    for (const int sample : samples)
        writer.u16(sample);
    return writer.data();
}

QByteArray sound(qsizetype size, quint32 seed)
{
    QRandomGenerator random(seed);
    QList<int> samples;
    while (samples.size() * 2 < size) {
        const int loudness = (1 << random.bounded(17)) - 1;
        const double pitch = random.bounded(0.5);
        for (int left = random.bounded(1, 300); left > 0; --left) {
            const double wave = std::sin(left * pitch) + random.bounded(0.1);
            samples.append(std::clamp(int(loudness * wave), -32'768, 32'767));
        }
    }
    return pcm(samples).left(size);
}

QByteArray patchwork(qsizetype size, quint32 seed)
{
    QRandomGenerator random(seed);
    QByteArray bytes;
    while (bytes.size() < size) {
        const int length = random.bounded(1, 2 << random.bounded(10));
        const int kind = random.bounded(bytes.isEmpty() ? 3 : 5);
        if (kind == 0) {
            bytes += prose(length, random.generate());
        } else if (kind == 1) {
            bytes += noise(length / 4 + 1, random.generate());
        } else if (kind == 2) {
            bytes.append(length, '\0');
        } else {
            const qsizetype distance = std::min<qsizetype>(random.bounded(1, 2 << random.bounded(13)), bytes.size());
            for (int count = 0; count < length; ++count)
                bytes += bytes.at(bytes.size() - distance);
        }
    }
    return bytes.left(size);
}

QList<quint8> encodableMasks()
{
    using namespace storm::mask;
    QList<quint8> masks;
    for (const quint8 first : {quint8(0), sparse, adpcmMono, adpcmStereo}) {
        for (quint8 rest = 0; rest < sparse; ++rest) {
            if (storm::isValidMask(first | rest))
                masks.append(first | rest);
        }
    }
    return masks;
}

Result<QByteArray> decodedSector(const QByteArray &stored, qsizetype plainSize, storm::Fit fit)
{
    QByteArray plain(plainSize, '?');
    COFFER_TRY(storm::decodeSector(asBytes(stored), asMutableBytes(plain), fit));
    return plain;
}

Result<QByteArray> explodedSector(const QByteArray &stored, qsizetype plainSize, storm::Fit fit)
{
    QByteArray plain(plainSize, '?');
    COFFER_TRY(storm::explodeSector(asBytes(stored), asMutableBytes(plain), fit));
    return plain;
}

Result<QByteArray> decodedInPieces(StreamDecoder &decoder, ByteView input, size_t pieceSize)
{
    QByteArray plain;
    std::vector<quint8> piece(pieceSize);
    while (true) {
        COFFER_LET(step, decoder.decode(input.first(std::min(pieceSize, input.size())), piece));
        input = input.subspan(step.consumed);
        plain.append(asChars(piece).first(qsizetype(step.produced)));
        if (step.finished)
            return plain;
        if (step.consumed == 0 && step.produced == 0)
            return Error{ErrorCode::Truncated, u"the decoder wants more"_s};
    }
}

} // namespace coffer::testing
