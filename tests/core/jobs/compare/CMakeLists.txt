coffer_add_tests(SOURCES
    compare_test.cpp
    filediff_test.cpp
)
