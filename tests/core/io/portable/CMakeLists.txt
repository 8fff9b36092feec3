# The same tests, on the portable half of core/io. The linker takes that from this program before it looks into the
# core, where the system's own half lies.
if(NOT UNIX)
    return()
endif()
coffer_add_tests(
    SOURCES
        ../../editing/editfixtures.cpp
        ../childprocess_test.cpp
        ../files_test.cpp
        ../scratch_test.cpp
        portable_test.cpp
    LIBRARIES coffer_portable_io
)
add_dependencies(test_core_io_portable coffer-package-helper)
