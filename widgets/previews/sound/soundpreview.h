#pragma once

#include "core/content/sound/waveform.h"
#include "widgets/common/backgroundtask.h"
#include "widgets/previews/preview.h"

class QLabel;
class QSlider;

namespace coffer {

class NoticeLine;
class SoundPlayer;
class WaveformView;

/// A sound's waveform, and the controls to play it. It falls silent when it is hidden.
class SoundPreview : public Preview
{
    Q_OBJECT

public:
    explicit SoundPreview(QWidget *parent = nullptr);

    void load(const Source &source, ContentFormat format) override;
    /// Shows a sound that the caller has made, without facts or an export.
    void showMadeSound(std::shared_ptr<const Sound> sound, Waveform waveform);
    void stopWork() override;
    void clear() override;
    bool togglePlayback() override;

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    struct Loaded;

    static Result<Loaded> read(const Source &source, ContentFormat format, JobContext &context);
    QWidget *makeTransportBar();
    void showSound(Loaded content);
    void showAvailability();
    void showPlaying();
    void showPosition();

    SoundPlayer *m_player;
    NoticeLine *m_notice;
    WaveformView *m_waveform;
    QAction *m_playAction;
    QAction *m_exportAction;
    QLabel *m_time;
    QSlider *m_volume;
    QLabel *m_facts;
    std::shared_ptr<const Sound> m_sound;
    bool m_isFollowingPlayer = false; ///< Tells the slider's own moves from the user's.
    BackgroundTask m_decoding;
};

} // namespace coffer
