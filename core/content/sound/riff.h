#pragma once

#include "core/base/bytes.h"

namespace coffer::riff {

/// What a writer that cannot seek back leaves in place of a size.
constexpr quint32 unknownSize = 0xFFFFFFFF;

struct Chunk {
    ByteView body;
    bool isCutOff = false;
};

/// Goes by the file's real length, as the one in the RIFF header is often wrong.
std::optional<Chunk> findChunk(ByteView file, QByteArrayView wantedTag);

/// The "fmt " chunk of a WAV or xWMA file.
struct WaveFormat {
    quint16 codec = 0;
    int channelCount = 0;
    quint32 sampleRate = 0;
    quint32 bytesPerSecond = 0;
    int frameBytes = 0;
    int sampleBits = 0;

    /// "IMA ADPCM", or the number.
    QString codecName() const;
};

Result<WaveFormat> readWaveFormat(ByteView file);

} // namespace coffer::riff
