option(COFFER_FUZZ "Build the libFuzzer programs; see scripts/fuzz" OFF)
option(COFFER_SANITIZE_THREADS "Build the job system's tests under ThreadSanitizer; see scripts/sanitize" OFF)

add_subdirectory(targets)
if(COFFER_FUZZ)
    add_subdirectory(libfuzzer)
endif()
if(COFFER_SANITIZE_THREADS)
    add_subdirectory(threads)
endif()

coffer_add_tests(SOURCES
    mutation_test.cpp
    LIBRARIES coffer_fuzz_targets
)
set_source_files_properties(mutation_test.cpp PROPERTIES
    COMPILE_DEFINITIONS COFFER_FINDINGS="${CMAKE_CURRENT_SOURCE_DIR}/findings")
