target_sources(coffer_core PRIVATE
    hmi.cpp hmi.h
    midifile.cpp midifile.h
    song.cpp song.h
    songsheet.cpp songsheet.h
    synthesizer.cpp synthesizer.h
)
