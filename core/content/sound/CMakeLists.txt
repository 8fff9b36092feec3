target_sources(coffer_core PRIVATE
    pcm.cpp pcm.h
    playhead.cpp playhead.h
    rawsound.cpp rawsound.h
    sound.h
    sounddecoders.cpp sounddecoders.h
    wav.cpp wav.h
    waveform.cpp waveform.h
)
