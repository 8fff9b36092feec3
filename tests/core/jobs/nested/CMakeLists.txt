coffer_add_tests(SOURCES
    nestedarchive_test.cpp
)
