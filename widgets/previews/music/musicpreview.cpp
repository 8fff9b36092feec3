#include "widgets/previews/music/musicpreview.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/music/hmi.h"
#include "core/content/music/songsheet.h"
#include "core/content/music/synthesizer.h"
#include "widgets/common/icons.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/factsbar.h"
#include "widgets/previews/sheet/sheetview.h"
#include "widgets/previews/sound/soundpreview.h"

#include <QAction>
#include <QFileInfo>
#include <QLabel>
#include <QToolButton>

namespace coffer {

using namespace std::chrono_literals;

namespace {

struct LoadedSong {
    std::shared_ptr<const Song> song;
    Sheet sheet;
    Result<QString> soundFont;
};

struct SynthesizedSong {
    std::shared_ptr<const Sound> sound;
    Waveform waveform;
};

Result<LoadedSong> loadSong(const Source &source, JobContext &context)
{
    COFFER_LET(song, hmi::read(source, context));
    Sheet sheet = songSheet(song);
    return LoadedSong{std::make_shared<Song>(std::move(song)), std::move(sheet), synthesizer::findSoundFont()};
}

} // namespace

MusicPreview::MusicPreview(QWidget *parent)
    : Preview(parent)
    , m_tracks(new SheetView(this))
    , m_playAction(addViewAction(this, u"play"_s, tr("Play or Pause"), {Qt::Key_Space}))
    , m_status(makePlainLabel({}, this))
    , m_playBar(makeBar({makeButton(m_playAction), m_status}, m_status))
    , m_sound(new SoundPreview(this))
    , m_facts(new FactsBar(tr("Export as MIDI…"), this))
{
    m_sound->hide();
    stackWidgets(this, {m_playBar, m_sound, m_tracks, m_facts}, m_tracks);
    setFocusProxy(m_tracks);

    m_progressTimer.setInterval(100ms);
    connect(&m_progressTimer, &QTimer::timeout, this,
            [this] { m_status->setText(tr("Preparing the sound… %1 %").arg(m_synthesis.percentDone().value_or(0))); });
    connect(m_playAction, &QAction::triggered, this, &MusicPreview::togglePlayback);
}

void MusicPreview::load(const Source &source, ContentFormat)
{
    stopWork();
    m_reading.start(std::bind_front(loadSong, source), [this](Result<LoadedSong> content) {
        if (!content) {
            Q_EMIT failed(content.error());
            return;
        }
        m_song = content->song;
        m_soundFont = content->soundFont;
        m_facts->setFacts(content->sheet.facts);
        m_tracks->setSheet(std::move(content->sheet));
        showReadiness();
        Q_EMIT loaded();
    });
}

void MusicPreview::stopWork()
{
    m_reading.abandon();
    m_synthesis.abandon();
    m_progressTimer.stop();
    m_sound->stopWork();
    m_song.reset();
}

void MusicPreview::clear()
{
    stopWork();
    m_sound->clear();
    m_tracks->setSheet({});
}

bool MusicPreview::togglePlayback()
{
    if (!m_song || !m_soundFont)
        return true;
    if (!m_sound->isHidden())
        return m_sound->togglePlayback();
    if (m_synthesis.isRunning()) {
        m_synthesis.abandon();
        showReadiness();
    } else {
        synthesize();
    }
    return true;
}

void MusicPreview::synthesize()
{
    m_playAction->setIcon(namedIcon(u"pause"_s));
    m_progressTimer.start();
    m_synthesis.start(
        [song = m_song, soundFont = *m_soundFont](JobContext &context) -> Result<SynthesizedSong> {
            COFFER_LET(sound, synthesizer::render(*song, soundFont, context));
            COFFER_LET(waveform, Waveform::of(sound, context));
            return SynthesizedSong{std::make_shared<Sound>(std::move(sound)), std::move(waveform)};
        },
        [this](Result<SynthesizedSong> made) {
            if (!made) {
                showStatus(tr("Cannot play: %1.").arg(made.error().cause));
                return;
            }
            m_progressTimer.stop();
            m_sound->showMadeSound(made->sound, std::move(made->waveform));
            m_sound->show();
            if (m_playBar->isAncestorOf(focusWidget()))
                m_sound->setFocus();
            m_playBar->hide();
            m_sound->togglePlayback();
        });
}

void MusicPreview::showStatus(const QString &text)
{
    m_progressTimer.stop();
    m_playAction->setIcon(namedIcon(u"play"_s));
    m_status->setText(printable(text));
    m_sound->hide();
    m_playBar->show();
}

void MusicPreview::showReadiness()
{
    m_playAction->setEnabled(bool(m_soundFont));
    showStatus(m_soundFont ? tr("Plays with the sound font %1").arg(QFileInfo(*m_soundFont).fileName())
                           : tr("Cannot play: %1. Exporting still works.").arg(m_soundFont.error().cause));
}

} // namespace coffer
