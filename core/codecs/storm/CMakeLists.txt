set(sources
    adpcm.cpp adpcm.h
    bitstream.h
    bzip2.cpp bzip2.h
    decoded.cpp decoded.h
    explode.cpp
    huffman.cpp huffman.h
    huffmantree.cpp huffmantree.h
    huffmanweights.cpp huffmanweights.h
    implode.cpp
    lzma.cpp lzma.h
    matchfinder.h
    noise.cpp noise.h
    pkware.h
    pkwarecodes.h
    sectorcodec.cpp sectorcodec.h
    sparse.cpp sparse.h
)
target_sources(coffer_core PRIVATE ${sources})
target_link_libraries(coffer_core PRIVATE BZip2::BZip2 LibLZMA::LibLZMA)

# The tests compile these a second time, under the sanitizers.
list(TRANSFORM sources PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
set_property(TARGET coffer_core PROPERTY COFFER_STORM_SOURCES ${sources})
