#include "widgets/previews/sound/soundpreview.h"

#include "core/base/tr.h"
#include "core/base/wording.h"
#include "core/content/sound/sounddecoders.h"
#include "core/content/sound/voice.h"
#include "widgets/common/icons.h"
#include "widgets/common/plaintext.h"
#include "widgets/previews/controls.h"
#include "widgets/previews/noticeline.h"
#include "widgets/previews/sound/soundplayer.h"
#include "widgets/previews/sound/waveformview.h"

#include <QAction>
#include <QLabel>
#include <QScopedValueRollback>
#include <QSettings>
#include <QSlider>
#include <QToolButton>

namespace coffer {

namespace {

constexpr auto volumeSetting = "previews/volume";
constexpr int usualVolume = 80;

/// "1:07.25".
QString clockText(qint64 milliseconds)
{
    return u"%1:%L2"_s.arg(milliseconds / 60'000)
        .arg(std::floor(double(milliseconds % 60'000) / 10) / 100, 5, 'f', 2, u'0');
}

QString channelsText(int count)
{
    if (count > 2)
        return SoundPreview::tr("%n channel(s)", nullptr, count);
    return count == 1 ? SoundPreview::tr("mono") : SoundPreview::tr("stereo");
}

QStringList soundFacts(int sampleRate, const QString &codec, int channelCount)
{
    return {SoundPreview::tr("%L1 Hz").arg(sampleRate), codec, channelsText(channelCount)};
}

} // namespace

struct SoundPreview::Loaded {
    std::shared_ptr<const Sound> sound{}; ///< Null for xWMA, of which there are only the facts.
    Waveform waveform{};
    QStringList facts{};
    qint64 milliseconds = 0;
    QString exportCaption{};
};

SoundPreview::SoundPreview(QWidget *parent)
    : Preview(parent)
    , m_player(new SoundPlayer(this))
    , m_notice(new NoticeLine(this))
    , m_waveform(new WaveformView(this))
    , m_playAction(addViewAction(this, u"play"_s, tr("Play or Pause"), {Qt::Key_Space}))
    , m_exportAction(addViewAction(this, u"extract"_s, {}))
    , m_time(new QLabel(this))
    , m_volume(new QSlider(Qt::Horizontal, this))
    , m_facts(makePlainLabel({}, this))
{
    QWidget *footer = makeBar({m_facts, makeButton(m_exportAction, Qt::ToolButtonTextBesideIcon)}, m_facts);
    stackWidgets(this, {makeTransportBar(), m_notice, m_waveform, footer}, m_waveform);
    setFocusProxy(m_waveform);

    connect(m_exportAction, &QAction::triggered, this, &Preview::exportRequested);
    connect(m_playAction, &QAction::triggered, this, &SoundPreview::togglePlayback);
    connect(m_player, &SoundPlayer::playingChanged, this, &SoundPreview::showPlaying);
    connect(m_player, &SoundPlayer::positionChanged, this, &SoundPreview::showPosition);
    connect(m_player, &SoundPlayer::outputsChanged, this, &SoundPreview::showAvailability);
    connect(m_player, &SoundPlayer::outputFailed, this,
            [this] { m_notice->showWarning(tr("The audio device does not respond. Check it, and play again.")); });
    connect(m_waveform, &QAbstractSlider::valueChanged, this, [this](int step) {
        if (m_sound && !m_isFollowingPlayer)
            m_player->seek(m_sound->frameCount() * step / WaveformView::steps);
    });
}

void SoundPreview::load(const Source &source, ContentFormat format)
{
    stopWork();
    m_decoding.start([source, format](JobContext &context) { return read(source, format, context); },
                     [this](Result<Loaded> result) {
                         if (result)
                             showSound(std::move(*result));
                         else
                             Q_EMIT failed(result.error());
                     });
}

Result<SoundPreview::Loaded> SoundPreview::read(const Source &source, ContentFormat format, JobContext &context)
{
    Loaded content{.exportCaption = tr("Export as WAV…")};
    if (format == ContentFormat::Fuz || format == ContentFormat::Xwm) {
        COFFER_LET(parts, voice::splitFuz(source, context));
        if (format == ContentFormat::Fuz)
            content.facts << (parts.lip.size > 0 ? tr("%1 of lip-sync data").arg(sizeText(parts.lip.size))
                                                 : tr("no lip-sync data"));
        if (parts.lip.size > 0)
            content.exportCaption = tr("Split into Audio and LIP…");
        else if (!parts.isWav)
            content.exportCaption = tr("Export as XWM…");
        if (!parts.isWav) {
            COFFER_LET(xwm, voice::describeXwm(source, parts.audio, context));
            const QString codec = tr("%1, %L2 kbit/s").arg(xwm.codecName).arg(xwm.kilobitsPerSecond);
            content.facts = soundFacts(xwm.sampleRate, codec, xwm.channelCount) + content.facts;
            content.milliseconds = xwm.milliseconds;
            return content;
        }
    }
    COFFER_LET(sound, decodeSound(source, format, context));
    COFFER_LET(waveform, Waveform::of(sound, context));
    content.facts = soundFacts(sound.sampleRate, sound.formatName, sound.channelCount) + content.facts;
    content.waveform = std::move(waveform);
    content.sound = std::make_shared<Sound>(std::move(sound));
    return content;
}

void SoundPreview::showMadeSound(std::shared_ptr<const Sound> sound, Waveform waveform)
{
    stopWork();
    showSound({std::move(sound), std::move(waveform)});
}

void SoundPreview::stopWork()
{
    m_decoding.abandon();
    m_sound.reset();
    m_player->setSound({});
}

void SoundPreview::clear()
{
    stopWork();
    m_waveform->setWaveform({});
}

bool SoundPreview::togglePlayback()
{
    showAvailability();
    if (m_player->isPlaying())
        m_player->pause();
    else if (isVisible())
        m_player->play();
    return true;
}

void SoundPreview::showEvent(QShowEvent *event)
{
    // Another archive's pane may have changed it meanwhile.
    const QSignalBlocker blocker(m_volume);
    m_volume->setValue(QSettings().value(volumeSetting, usualVolume).toInt());
    m_player->setVolume(m_volume->value());
    Preview::showEvent(event);
}

void SoundPreview::hideEvent(QHideEvent *event)
{
    m_player->pause();
    Preview::hideEvent(event);
}

QWidget *SoundPreview::makeTransportBar()
{
    QAction *rewind = addViewAction(this, u"rewind"_s, tr("Back to the Start"));
    connect(rewind, &QAction::triggered, this, [this] { m_player->seek(0); });
    QAction *loop = addViewAction(this, u"loop"_s, tr("Loop"), {Qt::Key_L});
    loop->setCheckable(true);
    connect(loop, &QAction::toggled, m_player, &SoundPlayer::setLooping);

    m_volume->setAccessibleName(tr("Volume"));
    m_volume->setToolTip(tr("Volume"));
    m_volume->setRange(0, 100);
    m_volume->setFixedWidth(96);
    m_volume->setFocusPolicy(Qt::TabFocus);
    connect(m_volume, &QSlider::valueChanged, this, [this](int percent) {
        m_player->setVolume(percent);
        QSettings().setValue(volumeSetting, percent);
    });
    QAction *mute = addViewAction(this, u"volume"_s, tr("Mute"), {Qt::Key_M});
    mute->setCheckable(true);
    connect(mute, &QAction::toggled, this, [this, mute](bool isMuted) {
        mute->setIcon(namedIcon(isMuted ? u"volume-off"_s : u"volume"_s));
        m_player->setMuted(isMuted);
    });

    m_time->setIndent(4);
    return makeBar({makeButton(m_playAction), makeButton(rewind), makeButton(loop), m_time, makeButton(mute), m_volume},
                   m_time);
}

void SoundPreview::showSound(Loaded content)
{
    m_sound = std::move(content.sound);
    m_waveform->setWaveform(std::move(content.waveform));
    m_waveform->setEnabled(m_sound != nullptr);
    m_player->setSound(m_sound);
    m_facts->setText(joinFacts(content.facts));
    m_facts->parentWidget()->setHidden(content.exportCaption.isEmpty());
    m_exportAction->setText(content.exportCaption);
    m_exportAction->setToolTip(content.exportCaption);
    if (m_sound) {
        showAvailability();
    } else {
        m_playAction->setEnabled(false);
        m_time->setText(clockText(content.milliseconds));
        m_notice->showInformation(tr("Coffer does not play xWMA. Export it for a player that does, such as FFmpeg."));
    }
    Q_EMIT loaded();
}

void SoundPreview::showAvailability()
{
    if (!m_sound)
        return;
    const bool hasOutput = m_player->hasOutput();
    m_playAction->setEnabled(hasOutput && m_sound->frameCount() > 0);

    QStringList notices;
    if (m_sound->isCutOff)
        notices << tr("The file is cut off; what is there is shown.");
    if (!hasOutput)
        notices << tr("There is no audio device; exporting still works.");
    if (notices.isEmpty())
        m_notice->hide();
    else if (m_sound->isCutOff)
        m_notice->showWarning(notices.join(u' '));
    else
        m_notice->showInformation(notices.join(u' '));
}

void SoundPreview::showPlaying()
{
    m_playAction->setIcon(namedIcon(m_player->isPlaying() ? u"pause"_s : u"play"_s));
}

void SoundPreview::showPosition()
{
    if (!m_sound)
        return;
    const qint64 frame = m_player->position();
    const qint64 length = m_sound->frameCount();
    m_time->setText(
        u"%1 / %2"_s.arg(clockText(m_sound->millisecondsAt(frame)), clockText(m_sound->millisecondsAt(length))));
    const QScopedValueRollback following(m_isFollowingPlayer, true);
    if (!m_waveform->isSliderDown())
        m_waveform->setValue(static_cast<int>(frame * WaveformView::steps / std::max<qint64>(length, 1)));
}

} // namespace coffer
