coffer_add_tests(SOURCES
    codepage_test.cpp
    streamcodec_test.cpp
)
