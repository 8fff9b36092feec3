target_sources(coffer_core PRIVATE
    mp3.cpp mp3.h
    ogg.cpp ogg.h
    pcm.cpp pcm.h
    playhead.cpp playhead.h
    rawsound.cpp rawsound.h
    riff.cpp riff.h
    sndfiledecoder.cpp sndfiledecoder.h
    sound.h
    soundconversion.cpp soundconversion.h
    sounddecoders.cpp sounddecoders.h
    voice.cpp voice.h
    wav.cpp wav.h
    waveform.cpp waveform.h
)

pkg_check_modules(Mpg123 REQUIRED IMPORTED_TARGET GLOBAL libmpg123>=1.27)
pkg_check_modules(Sndfile REQUIRED IMPORTED_TARGET GLOBAL sndfile)
target_link_libraries(coffer_core PRIVATE PkgConfig::Mpg123 PkgConfig::Sndfile)
