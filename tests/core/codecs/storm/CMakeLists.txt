coffer_add_tests(SOURCES
    adpcm_test.cpp
    huffman_test.cpp
    inputs.cpp inputs.h
    lzma_test.cpp
    noise_test.cpp
    pkware_test.cpp
    sectorcodec_test.cpp
    sparse_test.cpp
    stormlib_test.cpp
)

# StormLib aborts and crashes on some input, so only this small program links to it.
find_path(STORMLIB_INCLUDE_DIR StormLib.h)
find_library(STORMLIB_LIBRARY storm)
if(STORMLIB_INCLUDE_DIR AND STORMLIB_LIBRARY)
    add_executable(stormlib_codec_oracle oracle.cpp)
    set_target_properties(stormlib_codec_oracle PROPERTIES AUTOMOC OFF)
    target_include_directories(stormlib_codec_oracle SYSTEM PRIVATE ${STORMLIB_INCLUDE_DIR})
    target_link_libraries(stormlib_codec_oracle PRIVATE ${STORMLIB_LIBRARY})
    add_dependencies(test_core_codecs_storm stormlib_codec_oracle)
endif()
