#include "core/content/music/hmi.h"
#include "core/content/music/midifile.h"
#include "core/content/music/songsheet.h"
#include "core/content/music/synthesizer.h"
#include "tests/core/content/daggerfall/spelledrecords.h"

namespace coffer {

using namespace testing;

namespace {

Result<Song> songOf(const std::vector<std::pair<const char *, const char *>> &tracks)
{
    JobContext context;
    return hmi::read(Source::fromBytes(spelledSong(tracks)), context);
}

/// The events of a song's only track, as a standard file has them.
QByteArray convertedEvents(const char *events)
{
    const Result<Song> song = songOf({{"", events}});
    return song ? toMidiFile(*song).mid(14 + 19 + 8).toHex(' ').toUpper() : errorText(song);
}

} // namespace

class HmiTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aSongBecomesAStandardFile()
    {
        VERIFY_LET(song,
                   songOf({{"02A0 01A0", "00 C1 05   00 91 3C 64 8100   10 3E 50 20   00 FF 2F 00"},
                           {"02A0 09A0", "00 92 30 40 FF7F   00 FF 2F 00"}}));
        QCOMPARE(
            toMidiFile(song),
            "MThd" + hexBytes("00000006 0001 0002 0078") + "MTrk" + hexBytes("0000000B 00FF51030F4240 00FF2F00")
                + "MTrk"
                + hexBytes("00000017 00 C1 05   00 91 3C 64   10 91 3E 50   20 81 3E 40   50 81 3C 40   00 FF 2F 00"));
        QCOMPARE(linesOf(songSheet(song).tables[0]),
                 (QStringList{u"1|2|6|2|0:01|yes|FM, General MIDI"_s, u"2|3||1|2:16|no|FM"_s}));
        QCOMPARE(songSheet(song).facts.first(), u"0:01");
    }

    void aNoteEndsBeforeTheNextButNotBeforeItself()
    {
        QCOMPARE(convertedEvents("00 90 3C 64 10   10 3C 65 00   00 FF 2F 00"),
                 "00 90 3C 64 10 80 3C 40 00 90 3C 65 00 80 3C 40 00 FF 2F 00");
    }

    void privateEventsGoButTheirTimeAndTheRunningStatusStay()
    {
        QCOMPARE(convertedEvents("00 B0 07 64   01 FE 10 0000 02 AAAA AAAAAAAA   02 FE 12 AAAA   03 FE 14 AAAA"
                                 "04 FE 15 AAAAAAAAAAAA   05 0A 40   848000 F0 02 7E F7   00 FF 2F 00"),
                 "00 B0 07 64 0F B0 0A 40 00 F0 02 7E F7 00 FF 2F 00");
    }

    void theDisputedEventTakesTheSizeThatEndsCleanly()
    {
        for (const char *events :
             {"00 FE 13 00000000000000000000   07 C0 05 00 FF 2F 00", "00 FE 13 000000000000   07 C0 05 00 FF 2F 00",
              "00 FE 13 0000   07 C0 05 00 FF 2F 00"})
            QCOMPARE(convertedEvents(events), "07 C0 05 00 FF 2F 00");
    }

    void whatCannotBeReadIsNamed()
    {
        QCOMPARE(songOf({{"", "00 C0 05 00 FE 77 00"}})->warnings,
                 QStringList(u"track 1: what follows the unknown event 0xFE77 is left out"_s));
        VERIFY_ERROR(songOf({{"", "00 FF 2F 00"}, {"", "00 C0 05"}}), ErrorCode::Truncated, u"track 2: it breaks off");
        VERIFY_ERROR(songOf({{"", "00 3C 64"}}), ErrorCode::Damaged, u"0x3C starts no MIDI event");
        VERIFY_ERROR(hmi::read(Source::fromBytes(patched(spelledSong({}), 0xD4, "0000")), m_context),
                     ErrorCode::Damaged, u"0 ticks");
    }

    /// The figures come from a separate script that walks the file.
    void theRealSongHasItsNotesAndLength()
    {
        REQUIRE_SAMPLES();
        VERIFY_LET(song, hmi::read(Source::fromBytes(readFile(samplePath(u"SOSPLAY/maz.hmi"_s))), m_context));
        const Sheet sheet = songSheet(song);
        QList<int> noteCounts;
        for (const Table::Row &row : sheet.tables[0].rows)
            noteCounts << row[3].value.toInt();
        QCOMPARE(noteCounts, (QList{359, 153, 30, 267, 116, 23, 44, 44, 96}));
        QCOMPARE(song.endTick(), 10'241U);
        QCOMPARE(sheet.facts.first(), u"1:25");
        QCOMPARE(song.warnings, QStringList());
    }

    void aNoteIsHeardWhenItIsDue()
    {
        const Result<QString> font = synthesizer::findSoundFont();
        if (!font)
            SKIP_VISIBLY("This needs FluidSynth and a sound font");
        VERIFY_LET(sound, synthesizer::render(*songOf({{"", "3C 90 45 7F 3C   00 FF 2F 00"}}), *font, m_context));
        QCOMPARE(sound.millisecondsAt(sound.frameCount()), 2000);
        const auto loud = std::ranges::find_if(sound.samples, [](qint16 sample) { return std::abs(sample) > 100; });
        QCOMPARE(sound.millisecondsAt((loud - sound.samples.begin()) / 2) / 50, 10);
        VERIFY_ERROR(synthesizer::render(*songOf({{"", "00 90 45 7F FFFFFF7F   00 FF 2F 00"}}), *font, m_context),
                     ErrorCode::LimitExceeded, u"minutes");
    }

private:
    JobContext m_context;
};

COFFER_TEST(HmiTest)

} // namespace coffer

#include "hmi_test.moc"
