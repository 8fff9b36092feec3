target_sources(coffer_core PRIVATE
    flagnames.h
    registry.cpp registry.h
    unnamed.cpp unnamed.h
)
add_subdirectory(mpq)
add_subdirectory(tes3)
add_subdirectory(tes4)
add_subdirectory(xngine)
