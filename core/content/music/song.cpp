#include "core/content/music/song.h"

namespace coffer {

quint64 Song::endTick() const
{
    quint64 end = 0;
    for (const Track &track : tracks) {
        if (track.isPlayed)
            end = std::max(end, track.endTick);
    }
    return end;
}

} // namespace coffer
