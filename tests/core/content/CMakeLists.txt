coffer_add_tests(SOURCES
    blockcompression_test.cpp
    bytesearch_test.cpp
    dds_test.cpp
    images_test.cpp
    sound_test.cpp
    text_test.cpp
    LIBRARIES ZLIB::ZLIB
)
