#include "core/content/music/synthesizer.h"

#include "core/base/tr.h"

#include <QDir>
#include <QLibrary>
#include <QStandardPaths>

#include <algorithm>
#include <memory>

namespace coffer::synthesizer {

namespace {

constexpr int framesPerSecond = 32'000;
constexpr qint64 longestMinutes = 20;
/// For the last notes to die away.
constexpr qint64 tailFrames = framesPerSecond;

struct FluidSettings;
struct FluidSynth;

/// The calls that we make, which are the same in FluidSynth 2.0 and later.
class FluidLibrary
{
    QLibrary m_library;
    bool m_isComplete = load();

    bool load()
    {
        return std::ranges::any_of(std::array{3, 2, -1}, [this](int version) {
            m_library.setFileNameAndVersion(u"fluidsynth"_s, version);
            return m_library.load();
        });
    }

    template<typename Function>
    Function *resolve(const char *name)
    {
        const QFunctionPointer address = m_isComplete ? m_library.resolve(name) : nullptr;
        m_isComplete = address != nullptr;
        return reinterpret_cast<Function *>(address);
    }

public:
    /// Null where it is not installed.
    static const FluidLibrary *instance()
    {
        static const FluidLibrary library;
        return library.m_isComplete ? &library : nullptr;
    }

    using NewSettings = FluidSettings *();
    using DeleteSettings = void(FluidSettings *);
    using SetNumber = int(FluidSettings *, const char *, double);
    using SetInteger = int(FluidSettings *, const char *, int);
    using NewSynth = FluidSynth *(FluidSettings *);
    using DeleteSynth = void(FluidSynth *);
    using LoadFont = int(FluidSynth *, const char *, int);
    using SendOne = int(FluidSynth *, int, int);
    using SendTwo = int(FluidSynth *, int, int, int);
    using Write = int(FluidSynth *, int, void *, int, int, void *, int, int);

    NewSettings *newSettings = resolve<NewSettings>("new_fluid_settings");
    DeleteSettings *deleteSettings = resolve<DeleteSettings>("delete_fluid_settings");
    SetNumber *setNumber = resolve<SetNumber>("fluid_settings_setnum");
    SetInteger *setInteger = resolve<SetInteger>("fluid_settings_setint");
    NewSynth *newSynth = resolve<NewSynth>("new_fluid_synth");
    DeleteSynth *deleteSynth = resolve<DeleteSynth>("delete_fluid_synth");
    LoadFont *loadFont = resolve<LoadFont>("fluid_synth_sfload");
    SendTwo *noteOn = resolve<SendTwo>("fluid_synth_noteon");
    SendOne *noteOff = resolve<SendOne>("fluid_synth_noteoff");
    SendTwo *keyPressure = resolve<SendTwo>("fluid_synth_key_pressure");
    SendTwo *controller = resolve<SendTwo>("fluid_synth_cc");
    SendOne *program = resolve<SendOne>("fluid_synth_program_change");
    SendOne *channelPressure = resolve<SendOne>("fluid_synth_channel_pressure");
    SendOne *pitchBend = resolve<SendOne>("fluid_synth_pitch_bend");
    Write *write = resolve<Write>("fluid_synth_write_s16");
};

Error fluidSynthIsMissing()
{
    return {ErrorCode::NotFound, Tr::tr("FluidSynth is not installed (on Debian, the package libfluidsynth3)")};
}

void send(const FluidLibrary &fluid, FluidSynth *synth, const MidiEvent &event)
{
    const int channel = event.channel();
    switch (event.command()) {
    case MidiCommand::NoteOff:
        fluid.noteOff(synth, channel, event.byte(1));
        break;
    case MidiCommand::NoteOn:
        fluid.noteOn(synth, channel, event.byte(1), event.byte(2));
        break;
    case MidiCommand::KeyPressure:
        fluid.keyPressure(synth, channel, event.byte(1), event.byte(2));
        break;
    case MidiCommand::Controller:
        fluid.controller(synth, channel, event.byte(1), event.byte(2));
        break;
    case MidiCommand::Program:
        fluid.program(synth, channel, event.byte(1));
        break;
    case MidiCommand::ChannelPressure:
        fluid.channelPressure(synth, channel, event.byte(1));
        break;
    case MidiCommand::PitchBend:
        fluid.pitchBend(synth, channel, event.byte(1) + event.byte(2) * 128);
        break;
    case MidiCommand::System:
        break;
    }
}

std::vector<const MidiEvent *> playedEvents(const Song &song)
{
    std::vector<const MidiEvent *> events;
    for (const Song::Track &track : song.tracks) {
        if (track.isPlayed)
            std::ranges::transform(track.events, std::back_inserter(events), [](auto &event) { return &event; });
    }
    std::ranges::stable_sort(events, {}, &MidiEvent::tick);
    return events;
}

} // namespace

Result<QString> findSoundFont()
{
    if (!FluidLibrary::instance())
        return fluidSynthIsMissing();
    if (QString chosen = qEnvironmentVariable("COFFER_SOUNDFONT"); !chosen.isEmpty()) {
        if (!QFileInfo(chosen).isFile())
            return Error{ErrorCode::NotFound, Tr::tr("COFFER_SOUNDFONT names \"%1\", which is no file").arg(chosen)};
        return chosen;
    }
    for (const QString &name : {u"soundfonts"_s, u"sounds/sf2"_s, u"sounds/sf3"_s}) {
        const QStringList folders =
            QStandardPaths::locateAll(QStandardPaths::GenericDataLocation, name, QStandardPaths::LocateDirectory);
        for (const QString &folder : folders) {
            for (const QString &pattern : {u"default*.sf[23]"_s, u"*.sf[23]"_s}) {
                if (const QFileInfoList fonts = QDir(folder).entryInfoList({pattern}, QDir::Files); !fonts.isEmpty())
                    return fonts.first().filePath();
            }
        }
    }
    return Error{ErrorCode::NotFound, Tr::tr("no sound font is installed (on Debian, the package timgm6mb-soundfont)")};
}

Result<Sound> render(const Song &song, const QString &soundFont, JobContext &context)
{
    const FluidLibrary *fluid = FluidLibrary::instance();
    if (!fluid)
        return fluidSynthIsMissing();
    if (song.millisecondsAt(song.endTick()) > longestMinutes * 60'000)
        return Error{ErrorCode::LimitExceeded, Tr::tr("it lasts more than %1 minutes").arg(longestMinutes)};

    const std::unique_ptr<FluidSettings, FluidLibrary::DeleteSettings *> settings(fluid->newSettings(),
                                                                                  fluid->deleteSettings);
    fluid->setNumber(settings.get(), "synth.sample-rate", framesPerSecond);
    fluid->setNumber(settings.get(), "synth.gain", 0.5);
    fluid->setInteger(settings.get(), "synth.chorus.active", 0);
    fluid->setInteger(settings.get(), "synth.lock-memory", 0);
    const std::unique_ptr<FluidSynth, FluidLibrary::DeleteSynth *> synth(fluid->newSynth(settings.get()),
                                                                         fluid->deleteSynth);
    if (!synth || fluid->loadFont(synth.get(), QFile::encodeName(soundFont).constData(), 1) < 0)
        return Error{ErrorCode::Damaged, Tr::tr("FluidSynth cannot load the sound font \"%1\"").arg(soundFont)};

    const auto frameAt = [&](quint64 tick) { return qint64(tick * framesPerSecond / song.ticksPerSecond); };
    const qint64 frameCount = frameAt(song.endTick()) + tailFrames;
    Sound sound{u"FluidSynth"_s, framesPerSecond, 2, std::vector<qint16>(frameCount * 2)};
    context.startProgress(frameCount);
    qint64 done = 0;
    const auto renderUpTo = [&](qint64 end) -> Result<void> {
        while (done < end) {
            COFFER_TRY(context.checkCancelled());
            const auto count = static_cast<int>(std::min<qint64>(end - done, 4096));
            qint16 *frames = &sound.samples[done * 2];
            fluid->write(synth.get(), count, frames, 0, 2, frames, 1, 2);
            done += count;
            context.advance(count);
        }
        return context.checkCancelled();
    };
    for (const MidiEvent *event : playedEvents(song)) {
        COFFER_TRY(renderUpTo(frameAt(event->tick)));
        send(*fluid, synth.get(), *event);
    }
    COFFER_TRY(renderUpTo(frameCount));
    return sound;
}

} // namespace coffer::synthesizer
