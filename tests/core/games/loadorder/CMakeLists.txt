coffer_add_tests(SOURCES
    settings_test.cpp
)
