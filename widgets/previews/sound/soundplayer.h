#pragma once

#include "core/content/sound/playhead.h"

#include <QObject>
#include <QTimer>

namespace coffer {

/// Plays a Sound on the default output. It holds the device only while it plays.
class SoundPlayer : public QObject
{
    Q_OBJECT

public:
    explicit SoundPlayer(QObject *parent = nullptr);
    ~SoundPlayer() override;

    bool hasOutput() const;

    /// Stops, and goes to the start. Null is no sound.
    void setSound(std::shared_ptr<const Sound> sound);

    bool isPlaying() const { return m_output != nullptr; }
    void play();
    void pause();

    /// The frame that is being heard, or where playing will go on.
    qint64 position() const { return m_position; }
    void seek(qint64 frame);

    void setLooping(bool looping);
    /// From 0 to 100, as loudness is perceived.
    void setVolume(int percent);
    void setMuted(bool muted);

Q_SIGNALS:
    void playingChanged();
    void positionChanged();
    void outputsChanged();
    /// The output cannot be opened, or has gone.
    void outputFailed();

private:
    struct Output;

    void feed();
    void applyVolume();
    void setPosition(qint64 frame);

    std::shared_ptr<const Sound> m_sound;
    std::unique_ptr<Output> m_output;
    qint64 m_position = 0;
    bool m_looping = false;
    int m_volume = 100;
    bool m_muted = false;
    QTimer m_feedTimer;
};

} // namespace coffer
