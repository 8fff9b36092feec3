coffer_add_tests(SOURCES
    overlay_test.cpp
    ../mpq/mpqfixtures.cpp ../mpq/mpqfixtures.h
)
