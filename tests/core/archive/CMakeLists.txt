coffer_add_tests(SOURCES
    duplicatecontent_test.cpp
    entrypath_test.cpp
    naturalsort_test.cpp
    pathfilter_test.cpp
)
