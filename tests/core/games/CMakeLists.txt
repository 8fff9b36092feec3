coffer_add_tests(SOURCES
    gametable_test.cpp
    plugin_test.cpp
)
