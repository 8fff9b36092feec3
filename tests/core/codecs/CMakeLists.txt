coffer_add_tests(SOURCES
    codepage_test.cpp
    lz4block_test.cpp
    lzss_test.cpp
    streamcodec_test.cpp
    LIBRARIES PkgConfig::Lz4
)
