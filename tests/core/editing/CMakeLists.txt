coffer_add_tests(SOURCES
    ../formats/mpq/stormliboracle.cpp
    document_test.cpp
    editfixtures.cpp editfixtures.h
    interruption_test.cpp
    mpqediting_test.cpp
    randomedits_test.cpp
    sampleedits_test.cpp
    saving_test.cpp
)
add_dependencies(test_core_editing coffer-cli)
find_path(STORMLIB_INCLUDE_DIR StormLib.h)
find_library(STORMLIB_LIBRARY storm)
if(STORMLIB_INCLUDE_DIR AND STORMLIB_LIBRARY)
    add_dependencies(test_core_editing stormlib_archive_oracle)
endif()
