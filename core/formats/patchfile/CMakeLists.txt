target_sources(coffer_core PRIVATE
    patchfile.cpp patchfile.h
)
