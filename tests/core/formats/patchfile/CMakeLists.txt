coffer_add_tests(SOURCES
    ../mpq/mpqfixtures.cpp
    patchfile_test.cpp
    patchfixtures.cpp patchfixtures.h
)

find_path(STORMLIB_INCLUDE_DIR StormLib.h)
find_library(STORMLIB_LIBRARY storm)
if(STORMLIB_INCLUDE_DIR AND STORMLIB_LIBRARY)
    add_executable(stormlib_patch_oracle oracle.cpp)
    set_target_properties(stormlib_patch_oracle PROPERTIES AUTOMOC OFF)
    target_include_directories(stormlib_patch_oracle SYSTEM PRIVATE ${STORMLIB_INCLUDE_DIR})
    target_link_libraries(stormlib_patch_oracle PRIVATE ${STORMLIB_LIBRARY})
    add_dependencies(test_core_formats_patchfile stormlib_patch_oracle)
endif()
