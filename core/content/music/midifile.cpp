#include "core/content/music/midifile.h"

#include <algorithm>

namespace coffer {

namespace {

QByteArray bigEndian(quint64 value, int size)
{
    QByteArray bytes;
    for (; bytes.size() < size; value >>= 8U)
        bytes.prepend(char(value));
    return bytes;
}

/// Seven bits a byte, the highest first; all but the last byte have their top bit set.
QByteArray midiQuantity(quint64 value)
{
    QByteArray bytes(1, char(value & 0x7FU));
    while ((value >>= 7U) > 0)
        bytes.prepend(char(value | 0x80U));
    return bytes;
}

QByteArray midiChunk(const char *tag, const QByteArray &body)
{
    return tag + bigEndian(body.size(), 4) + body;
}

QByteArray trackChunk(const Song::Track &track)
{
    constexpr quint64 longestDelta = 0x0FFF'FFFF;
    QByteArray body;
    quint64 tick = 0;
    const auto add = [&](const MidiEvent &event) {
        body += midiQuantity(std::min(event.tick - tick, longestDelta)) + event.message;
        tick = event.tick;
    };
    std::ranges::for_each(track.events, add);
    add({track.endTick, QByteArray::fromHex("FF 2F 00")});
    return midiChunk("MTrk", body);
}

} // namespace

QByteArray toMidiFile(const Song &song)
{
    const quint64 trackCount = 1 + std::ranges::count(song.tracks, true, &Song::Track::isPlayed);
    QByteArray file = midiChunk("MThd", bigEndian(1, 2) + bigEndian(trackCount, 2) + bigEndian(song.ticksPerSecond, 2));
    // At a million microseconds to the quarter note, the division is the ticks of a second.
    file += trackChunk({.events = {{0, QByteArray::fromHex("FF 51 03") + bigEndian(1'000'000, 3)}}});
    for (const Song::Track &track : song.tracks) {
        if (track.isPlayed)
            file += trackChunk(track);
    }
    return file;
}

} // namespace coffer
