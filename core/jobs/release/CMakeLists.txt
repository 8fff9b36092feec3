target_sources(coffer_core PRIVATE
    release.cpp release.h
)
