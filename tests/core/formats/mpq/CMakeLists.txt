coffer_add_tests(SOURCES
    cipher_test.cpp
    damage_test.cpp
    mpqfixtures.cpp mpqfixtures.h
    mutation_test.cpp
    names_test.cpp
    presets_test.cpp
    protected_test.cpp
    reader_test.cpp
    samples_test.cpp
    signature_test.cpp
    stormlib_test.cpp
    stormliboracle.cpp stormliboracle.h
    writer_test.cpp
)

# StormLib aborts and crashes on some input, so only this small program links to it.
find_path(STORMLIB_INCLUDE_DIR StormLib.h)
find_library(STORMLIB_LIBRARY storm)
if(STORMLIB_INCLUDE_DIR AND STORMLIB_LIBRARY)
    add_executable(stormlib_archive_oracle oracle.cpp)
    set_target_properties(stormlib_archive_oracle PROPERTIES AUTOMOC OFF)
    target_include_directories(stormlib_archive_oracle SYSTEM PRIVATE ${STORMLIB_INCLUDE_DIR})
    target_link_libraries(stormlib_archive_oracle PRIVATE ${STORMLIB_LIBRARY})
    add_dependencies(test_core_formats_mpq stormlib_archive_oracle)
endif()
