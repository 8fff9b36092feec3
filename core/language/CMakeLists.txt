target_sources(coffer_core PRIVATE
    translation.cpp translation.h
)
