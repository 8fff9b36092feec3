coffer_add_tests(SOURCES
    parallel_test.cpp
    wording_test.cpp
)
