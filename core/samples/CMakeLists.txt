target_sources(coffer_core PRIVATE
    samplearchives.cpp samplearchives.h
    samplesounds.cpp samplesounds.h
    sampletextures.cpp sampletextures.h
)

coffer_add_subfolders()
