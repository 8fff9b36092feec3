# A second copy of the codecs, checked by the sanitizers in every kind of build. Objects are linked before libraries,
# so this copy takes the place of the one in coffer_core.
get_target_property(sources coffer_core COFFER_STORM_SOURCES)
add_library(coffer_storm_sanitized OBJECT ${sources})
set_target_properties(coffer_storm_sanitized PROPERTIES AUTOMOC OFF UNITY_BUILD ON)
target_link_libraries(coffer_storm_sanitized PRIVATE coffer_core BZip2::BZip2 LibLZMA::LibLZMA PkgConfig::Lz4)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(coffer_storm_sanitized PRIVATE -O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
    # These check each index into a span or an array, which AddressSanitizer cannot do inside an object.
    target_compile_definitions(coffer_storm_sanitized PRIVATE _GLIBCXX_ASSERTIONS)
    target_link_options(coffer_storm_sanitized INTERFACE -fsanitize=address,undefined)
endif()

coffer_add_tests(SOURCES properties_test.cpp ../inputs.cpp ../inputs.h LIBRARIES coffer_storm_sanitized)
