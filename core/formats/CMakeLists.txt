target_sources(coffer_core PRIVATE
    flagnames.h
    registry.cpp registry.h
    unnamed.cpp unnamed.h
)

coffer_add_subfolders()
