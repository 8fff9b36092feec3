cmake_minimum_required(VERSION 3.25)
project(Coffer VERSION 0.1.0 DESCRIPTION "Browser and editor for game archives" LANGUAGES CXX)

option(COFFER_BUILD_TESTS "Build the tests" ON)
option(COFFER_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(CompilerSettings)
include(Dependencies)
include(Subfolders)
include(UnityGroups)

add_subdirectory(core)
add_subdirectory(translations)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(library)
add_subdirectory(installer)

if(COFFER_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

coffer_group_sources_by_folder(${PROJECT_SOURCE_DIR})
