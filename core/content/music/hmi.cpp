#include "core/content/music/hmi.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/recordbytes.h"
#include "core/io/bytereader.h"

namespace coffer::hmi {

namespace {

constexpr quint64 songHeaderSize = 0xEC;
constexpr quint64 trackHeaderSize = 0x5B;
constexpr quint64 deviceListOffset = 0x99;
constexpr quint64 mostTracks = 256;
/// An event takes some thirty times its bytes in memory.
constexpr quint64 largestSong = 1_MiB;

/// Reads one track's events up to its end mark.
class EventReader
{
public:
    /// Other readers disagree on the size of the private event "FE 13", so the caller tries each.
    EventReader(ByteView events, int disputedSize)
        : m_reader(events)
        , m_events(events)
        , m_disputedSize(disputedSize)
    {
    }

    Result<Song::Track> read()
    {
        while (!m_hasEnded) {
            // One shipped song has a delta of hours, which the game does not wait for.
            const quint32 delta = quantity();
            m_tick += delta > 0xFFFF ? 0 : delta;
            const Result<void> outcome = readEvent();
            if (!m_reader.ok())
                return Error{ErrorCode::Truncated, Tr::tr("it breaks off before its end mark")};
            COFFER_TRY(outcome);
        }
        // A note ends before what follows it at the same tick, and its own start comes first by being read first.
        std::ranges::stable_sort(
            m_timed, {}, [](const Timed &timed) { return std::pair(timed.event.tick, !timed.endsEarlierNote); });
        Song::Track track{.endTick = std::max(m_tick, m_timed.empty() ? 0 : m_timed.back().event.tick)};
        for (Timed &timed : m_timed)
            track.events.push_back(std::move(timed.event));
        return track;
    }

    /// Why the track was ended before its end mark, if it was.
    const QString &earlyEnd() const { return m_earlyEnd; }
    bool metDisputedEvent() const { return m_metDisputedEvent; }
    bool metTempo() const { return m_metTempo; }

private:
    struct Timed {
        MidiEvent event;
        bool endsEarlierNote = false;
    };

    quint32 quantity()
    {
        quint32 value = 0;
        for (int count = 0; count < 4; ++count) {
            const quint8 byte = m_reader.u8();
            value = value << 7U | (byte & 0x7FU);
            if (byte < 0x80)
                break;
        }
        return value;
    }

    Result<void> readEvent()
    {
        const size_t start = m_reader.position();
        const quint8 status = m_reader.u8();
        if (status == 0xFE) {
            skipPrivateEvent();
            return {};
        }
        if (status == 0xF0 || status == 0xF7 || status == 0xFF) {
            readSizedEvent(status, start);
            return {};
        }
        if (status >= 0x80)
            m_runningStatus = status;
        else if (m_reader.ok())
            m_reader.seek(start);
        if (m_runningStatus == 0 || m_runningStatus > 0xF0)
            return Error{ErrorCode::Damaged, Tr::tr("%1 starts no MIDI event").arg(hexText(status, 2))};
        return readChannelEvent();
    }

    Result<void> readChannelEvent()
    {
        MidiEvent event{m_tick, QByteArray(1, char(m_runningStatus))};
        const MidiCommand command = event.command();
        const bool isShort = command == MidiCommand::Program || command == MidiCommand::ChannelPressure;
        event.message += asChars(m_reader.bytes(isShort ? 1 : 2));
        // A standard file has no room for the top bit, which HMI's own controllers use.
        for (qsizetype index = 1; index < event.message.size(); ++index)
            event.message[index] = char(std::min<quint8>(event.byte(index), 0x7F));
        m_timed.push_back({event});
        if (command == MidiCommand::NoteOn) {
            const quint32 duration = quantity();
            const std::array noteOff{char(0x80 | event.channel()), char(event.byte(1)), char(0x40)};
            m_timed.push_back({{m_tick + duration, QByteArray(noteOff.data(), noteOff.size())}, duration > 0});
        }
        return {};
    }

    void readSizedEvent(quint8 status, size_t start)
    {
        const int metaType = status == 0xFF ? m_reader.u8() : -1;
        m_reader.skip(quantity());
        if (metaType == 0x2F)
            m_hasEnded = true;
        else if (metaType == 0x51)
            m_metTempo = true;
        else
            m_timed.push_back({{m_tick, asChars(m_events.subspan(start, m_reader.position() - start)).toByteArray()}});
    }

    void skipPrivateEvent()
    {
        switch (const quint8 type = m_reader.u8()) {
        case 0x10:
            m_reader.skip(2);
            m_reader.skip(m_reader.u8() + 4);
            break;
        case 0x12:
        case 0x14:
            m_reader.skip(2);
            break;
        case 0x13:
            m_metDisputedEvent = true;
            m_reader.skip(m_disputedSize - 2);
            break;
        case 0x15:
            m_reader.skip(6);
            break;
        default:
            m_earlyEnd = Tr::tr("what follows the unknown event %1 is left out").arg(hexText(0xFE00 + type, 4));
            m_hasEnded = true;
        }
    }

    ByteReader m_reader;
    ByteView m_events;
    int m_disputedSize;
    std::vector<Timed> m_timed;
    quint64 m_tick = 0;
    quint8 m_runningStatus = 0;
    bool m_hasEnded = false;
    bool m_metDisputedEvent = false;
    bool m_metTempo = false;
    QString m_earlyEnd;
};

struct ReadTrack {
    Song::Track track;
    QStringList warnings{};
};

Result<ReadTrack> readEvents(ByteView events)
{
    std::optional<Result<ReadTrack>> fallback;
    for (const int disputedSize : {12, 8, 4}) {
        EventReader reader(events, disputedSize);
        Result<Song::Track> track = reader.read();
        QStringList warnings;
        if (!reader.earlyEnd().isEmpty())
            warnings << reader.earlyEnd();
        if (reader.metTempo())
            warnings << Tr::tr("its tempo events are left out, since an HMI song keeps a fixed pace");
        Result<ReadTrack> outcome = track ? Result<ReadTrack>(ReadTrack{std::move(*track), warnings}) : track.error();
        if (!reader.metDisputedEvent() || (outcome && reader.earlyEnd().isEmpty()))
            return outcome;
        if (!fallback || (outcome && !*fallback))
            fallback = std::move(outcome);
    }
    return *fallback;
}

bool isGeneralMidi(quint16 device)
{
    return device == 0xA000 || device == 0xA001 || device == 0xA008;
}

QString deviceName(quint16 device)
{
    if (isGeneralMidi(device))
        return u"General MIDI"_s;
    return device == 0xA002 || device == 0xA009 ? u"FM"_s : hexText(device, 4);
}

Result<ReadTrack> readTrack(const RecordBytes &bytes)
{
    if (bytes.size() < trackHeaderSize || !asChars(bytes.view()).startsWith("HMI-MIDITRACK"))
        return Error{ErrorCode::Damaged, Tr::tr("it does not start with \"HMI-MIDITRACK\"")};
    const quint64 eventsOffset = bytes.u32(0x57);
    COFFER_LET(events, bytes.rest(eventsOffset, Tr::tr("its first event")));
    COFFER_LET(read, readEvents(events.view()));

    read.track.isPlayed = false;
    const quint64 listEnd = std::min(deviceListOffset + 8 * 2, eventsOffset);
    for (quint64 offset = deviceListOffset; offset + 2 <= listEnd && bytes.u16(offset) != 0; offset += 2) {
        read.track.isPlayed = read.track.isPlayed || isGeneralMidi(bytes.u16(offset));
        read.track.devices << deviceName(bytes.u16(offset));
    }
    read.track.devices.removeDuplicates();
    return std::move(read);
}

} // namespace

Result<Song> read(const Source &source, JobContext &context)
{
    COFFER_LET(bytes, RecordBytes::read(source, context, largestSong));
    if (!asChars(bytes.view()).startsWith("HMI-MIDISONG"))
        return Error{ErrorCode::Damaged, Tr::tr("it does not start with \"HMI-MIDISONG\"")};
    COFFER_LET(header, bytes.part(0, songHeaderSize, Tr::tr("the song's header")));
    Song song{.ticksPerSecond = header.u16(0xD4)};
    if (song.ticksPerSecond == 0 || song.ticksPerSecond > 0x7FFF)
        return Error{ErrorCode::Damaged, Tr::tr("%L1 ticks a second is no pace for a song").arg(song.ticksPerSecond)};
    const quint64 count = header.u16(0xE4);
    COFFER_TRY(checkRecordCount(count, mostTracks, Tr::tr("tracks")));
    COFFER_LET(offsets, bytes.part(header.u32(0xE8), count * 4, Tr::tr("the list of tracks")));

    for (quint64 index = 0; index < count; ++index) {
        COFFER_TRY(context.checkCancelled());
        const auto inTrack = [index](const QString &cause) { return Tr::tr("track %1: %2").arg(index + 1).arg(cause); };
        const quint64 start = offsets.u32(index * 4);
        const quint64 end = index + 1 < count ? offsets.u32(index * 4 + 4) : bytes.size();
        if (start > end && start <= bytes.size())
            return Error{ErrorCode::Damaged, inTrack(Tr::tr("it starts after the next one"))};
        COFFER_LET(trackBytes, bytes.part(start, end - start, Tr::tr("track %1").arg(index + 1)));
        Result<ReadTrack> track = readTrack(trackBytes);
        if (!track)
            return Error{track.error().code, inTrack(track.error().cause)};
        song.tracks.push_back(std::move(track->track));
        std::ranges::transform(track->warnings, std::back_inserter(song.warnings), inTrack);
    }
    if (std::ranges::none_of(song.tracks, &Song::Track::isPlayed)) {
        for (Song::Track &track : song.tracks)
            track.isPlayed = true;
    }
    return song;
}

} // namespace coffer::hmi
