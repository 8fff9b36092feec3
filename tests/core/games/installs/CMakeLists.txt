coffer_add_tests(SOURCES
    installs_test.cpp
)
