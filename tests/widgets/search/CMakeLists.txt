coffer_add_tests(WIDGETS SOURCES
    searchtab_test.cpp
    toolwindow.h
)
