coffer_add_tests(WIDGETS SOURCES
    thumbnails_test.cpp
)
