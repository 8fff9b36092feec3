target_sources(coffer_core PRIVATE
    registry.cpp registry.h
)
