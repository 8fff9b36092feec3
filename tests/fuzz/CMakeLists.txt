add_subdirectory(targets)
# Only scripts/fuzz and scripts/sanitize build these, but scripts/lint needs to know them.
if(LINUX)
    add_subdirectory(libfuzzer EXCLUDE_FROM_ALL)
    add_subdirectory(threads EXCLUDE_FROM_ALL)
endif()

coffer_add_tests(SOURCES
    mutation_test.cpp
    LIBRARIES coffer_fuzz_targets
)
set_source_files_properties(mutation_test.cpp PROPERTIES
    COMPILE_DEFINITIONS COFFER_FINDINGS="${CMAKE_CURRENT_SOURCE_DIR}/findings")
