#include "core/content/music/songsheet.h"

#include "core/base/tr.h"

#include <set>

namespace coffer {

namespace {

QString listed(const std::set<int> &numbers)
{
    QStringList texts;
    for (const int number : numbers)
        texts << QString::number(number);
    return texts.join(u", ");
}

Table::Row trackRow(const Song &song, size_t index)
{
    const Song::Track &track = song.tracks[index];
    std::set<int> channels;
    std::set<int> programs;
    int noteCount = 0;
    for (const MidiEvent &event : track.events) {
        // Musicians count channels and programs from 1.
        if (event.command() == MidiCommand::NoteOn) {
            channels.insert(event.channel() + 1);
            ++noteCount;
        }
        if (event.command() == MidiCommand::Program)
            programs.insert(event.byte(1) + 1);
    }
    return {{int(index + 1)},
            {listed(channels)},
            {listed(programs)},
            {noteCount},
            {minutesText(song.millisecondsAt(track.endTick))},
            {track.isPlayed ? Tr::tr("yes") : Tr::tr("no")},
            {track.devices.join(u", ")}};
}

} // namespace

Sheet songSheet(const Song &song)
{
    Table table{u"tracks"_s,
                Tr::tr("Tracks"),
                {{u"track"_s, Tr::tr("Track")},
                 {u"channel"_s, Tr::tr("Channel")},
                 {u"program"_s, Tr::tr("Program")},
                 {u"notes"_s, Tr::tr("Notes")},
                 {u"length"_s, Tr::tr("Length")},
                 {u"played"_s, Tr::tr("Played")},
                 {u"devices"_s, Tr::tr("Written for")}}};
    for (size_t index = 0; index < song.tracks.size(); ++index)
        table.rows.push_back(trackRow(song, index));

    QStringList facts{minutesText(song.millisecondsAt(song.endTick())),
                      Tr::tr("%n track(s)", nullptr, int(song.tracks.size()))};
    if (const auto others = std::ranges::count(song.tracks, false, &Song::Track::isPlayed); others > 0)
        facts << Tr::tr("%1 only for other sound cards").arg(others);
    facts << Tr::tr("%L1 ticks a second").arg(song.ticksPerSecond);
    return {.title = Tr::tr("HMI song"), .facts = facts, .warnings = song.warnings, .tables = {table}};
}

QString minutesText(qint64 milliseconds)
{
    return u"%1:%2"_s.arg(milliseconds / 60'000).arg(milliseconds / 1000 % 60, 2, 10, QChar(u'0'));
}

} // namespace coffer
