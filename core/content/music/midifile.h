#pragma once

#include "core/content/music/song.h"

namespace coffer {

/// A standard MIDI file of format 1: a tempo track, then the tracks that are played.
QByteArray toMidiFile(const Song &song);

} // namespace coffer
