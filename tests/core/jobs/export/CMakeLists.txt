coffer_add_tests(SOURCES
    export_test.cpp
)
