#pragma once

#include "core/content/music/song.h"
#include "widgets/common/backgroundtask.h"
#include "widgets/previews/preview.h"

#include <QTimer>

class QLabel;

namespace coffer {

class FactsBar;
class SheetView;
class SoundPreview;

/// A song's tracks. Playing first turns it into sound, which then has the controls of any other.
class MusicPreview : public Preview
{
    Q_OBJECT

public:
    explicit MusicPreview(QWidget *parent = nullptr);

    void load(const Source &source, ContentFormat format) override;
    void stopWork() override;
    void clear() override;
    bool togglePlayback() override;

private:
    void synthesize();
    void showStatus(const QString &text);
    void showReadiness();

    SheetView *m_tracks;
    QAction *m_playAction;
    QLabel *m_status;
    QWidget *m_playBar;
    SoundPreview *m_sound;
    FactsBar *m_facts;
    std::shared_ptr<const Song> m_song;
    Result<QString> m_soundFont = QString();
    BackgroundTask m_reading;
    BackgroundTask m_synthesis;
    QTimer m_progressTimer;
};

} // namespace coffer
