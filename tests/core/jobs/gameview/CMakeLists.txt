coffer_add_tests(SOURCES
    ../../formats/mpq/mpqfixtures.cpp
    ../../formats/patchfile/patchfixtures.cpp
    datafolder.cpp datafolder.h
    gamefolder_test.cpp
    mpqchain_test.cpp
    precedence_test.cpp
)
