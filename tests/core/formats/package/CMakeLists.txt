coffer_add_tests(SOURCES
    damage_test.cpp
    helper_test.cpp
    names_test.cpp
    nesting_test.cpp
    packagetools.cpp packagetools.h
    reading_test.cpp
)
add_dependencies(test_core_formats_package coffer-package-helper)
