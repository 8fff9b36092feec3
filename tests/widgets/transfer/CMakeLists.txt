coffer_add_tests(WIDGETS SOURCES
    staging_test.cpp
)
