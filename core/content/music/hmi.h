#pragma once

#include "core/archive/source.h"
#include "core/content/music/song.h"

/// The songs of Human Machine Interfaces' sound library, which fill Daggerfall's MIDI.BSA.
namespace coffer::hmi {

Result<Song> read(const Source &source, JobContext &context);

} // namespace coffer::hmi
