#pragma once

#include <QByteArray>
#include <QStringList>

#include <vector>

namespace coffer {

/// The high half of a MIDI status byte; the low half is the channel.
enum class MidiCommand : quint8 {
    NoteOff = 0x80,
    NoteOn = 0x90,
    KeyPressure = 0xA0,
    Controller = 0xB0,
    Program = 0xC0,
    ChannelPressure = 0xD0,
    PitchBend = 0xE0,
    System = 0xF0,
};

struct MidiEvent {
    quint64 tick = 0;
    QByteArray message; ///< As in a standard MIDI file, always with its status byte.

    quint8 byte(qsizetype index) const { return index < message.size() ? quint8(message[index]) : 0; }
    MidiCommand command() const { return MidiCommand(byte(0) & 0xF0); }
    int channel() const { return byte(0) & 0x0F; }
};

/// MIDI events at a fixed number of ticks a second.
struct Song {
    struct Track {
        std::vector<MidiEvent> events{}; ///< In the order of time, without the end mark.
        quint64 endTick = 0;
        QStringList devices{}; ///< The sound cards that it is meant for.
        bool isPlayed = true; ///< False for another sound card's version of a part.
    };

    int ticksPerSecond = 120;
    std::vector<Track> tracks{};
    QStringList warnings{}; ///< Causes, as in an Error: what was left out.

    /// Of the tracks that are played.
    quint64 endTick() const;
    qint64 millisecondsAt(quint64 tick) const { return qint64(tick * 1000 / ticksPerSecond); }
};

} // namespace coffer
