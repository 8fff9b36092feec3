coffer_add_tests(SOURCES
    ../../editing/editfixtures.cpp
    ba2fixtures.cpp ba2fixtures.h
    editing_test.cpp
    reader_test.cpp
    textures_test.cpp
    writer_test.cpp
)
