coffer_add_tests(SOURCES
    contentsearcher_test.cpp
    search_test.cpp
)
