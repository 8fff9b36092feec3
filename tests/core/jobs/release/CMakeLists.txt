coffer_add_tests(SOURCES
    release_test.cpp
    ../../formats/package/packagetools.cpp ../../formats/package/packagetools.h
)
add_dependencies(test_core_jobs_release coffer-package-helper)
