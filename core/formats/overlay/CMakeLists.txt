target_sources(coffer_core PRIVATE
    overlay.cpp overlay.h
)
