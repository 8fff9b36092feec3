#pragma once

#include "core/base/jobcontext.h"
#include "core/content/music/song.h"
#include "core/content/sound/sound.h"

/// Turns a song into sound with FluidSynth. The library is looked for at run time, so Coffer works without it.
namespace coffer::synthesizer {

/// The sound font to play with: $COFFER_SOUNDFONT, or else the system's. Fails, saying what to install, without
/// a sound font or without FluidSynth.
Result<QString> findSoundFont();

/// Reports its progress.
Result<Sound> render(const Song &song, const QString &soundFont, JobContext &context);

} // namespace coffer::synthesizer
