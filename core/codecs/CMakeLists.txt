target_sources(coffer_core PRIVATE
    codepage.cpp codepage.h
    compression.cpp compression.h
    deflate.cpp deflate.h
    lz4.cpp lz4.h
    lz4block.cpp lz4block.h
    lzss.cpp lzss.h
    streamcodec.cpp streamcodec.h
)
target_link_libraries(coffer_core PRIVATE PkgConfig::Deflate PkgConfig::Lz4 ZLIB::ZLIB)

add_subdirectory(storm)
