add_library(coffer_fuzz_targets STATIC
    archives.cpp
    archiveuse.cpp archiveuse.h
    codecs.cpp
    images.cpp
    packages.cpp
    records.cpp
    settings.cpp
    sevenzipchecksums.h
    sounds.cpp
    target.cpp target.h
    texts.cpp
)
target_link_libraries(coffer_fuzz_targets PUBLIC coffer_core_test_main PRIVATE LibLZMA::LibLZMA)
add_dependencies(coffer_fuzz_targets coffer-package-helper)
