coffer_add_tests(SOURCES
    syntax_test.cpp
)
