# The programs that scripts/bench runs. They are built with the tests, so that they are linted and cannot rot.

add_executable(bench_codec codec.cpp)
target_link_libraries(bench_codec PRIVATE coffer_core)

add_executable(bench_inputs inputs.cpp)
target_link_libraries(bench_inputs PRIVATE coffer_core)

add_executable(bench_window window.cpp)
target_link_libraries(bench_window PRIVATE coffer_widgets Qt6::Test)

add_custom_target(bench_programs)
add_dependencies(bench_programs programs bench_codec bench_inputs bench_window)

find_path(STORMLIB_INCLUDE_DIR StormLib.h)
find_library(STORMLIB_LIBRARY storm)
if(STORMLIB_INCLUDE_DIR AND STORMLIB_LIBRARY)
    add_executable(bench_peer peer.cpp)
    set_target_properties(bench_peer PROPERTIES AUTOMOC OFF)
    target_include_directories(bench_peer SYSTEM PRIVATE ${STORMLIB_INCLUDE_DIR})
    target_link_libraries(bench_peer PRIVATE ${STORMLIB_LIBRARY} PkgConfig::Lz4 ZLIB::ZLIB)
    add_dependencies(bench_programs bench_peer)
endif()
