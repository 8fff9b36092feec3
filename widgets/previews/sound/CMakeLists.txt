target_sources(coffer_widgets PRIVATE
    soundplayer.cpp soundplayer.h
    soundpreview.cpp soundpreview.h
    waveformview.cpp waveformview.h
)
