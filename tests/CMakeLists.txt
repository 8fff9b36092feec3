find_package(Qt6 REQUIRED COMPONENTS Test)
# Qt's per-folder definitions for QFINDTESTDATA would stop the tests from sharing a precompiled header.
set_property(TARGET Qt6::Test PROPERTY INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
add_subdirectory(bench)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Tests spend longer compiling than running.
    add_compile_options(-O0)
endif()

add_subdirectory(support)

# coffer_add_tests([WIDGETS] SOURCES name_test.cpp... [LIBRARIES library...])
# Makes one program of a folder's tests, such as test_core_io, and a CTest test of each name_test.cpp: core/io/name.
function(coffer_add_tests)
    cmake_parse_arguments(arg "WIDGETS" "" "SOURCES;LIBRARIES" ${ARGN})
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR}/tests ${CMAKE_CURRENT_SOURCE_DIR})
    string(REPLACE "/" "_" program test_${folder})
    set(support coffer_core_test_main)
    if(arg_WIDGETS)
        set(support coffer_widget_test_main)
    endif()

    add_executable(${program} ${arg_SOURCES})
    target_link_libraries(${program} PRIVATE ${support} ${arg_LIBRARIES})
    target_precompile_headers(${program} REUSE_FROM ${support})

    foreach(source IN LISTS arg_SOURCES)
        if(source MATCHES "([^/]+)_test\\.cpp$")
            add_test(NAME ${folder}/${CMAKE_MATCH_1} COMMAND ${program} ${CMAKE_MATCH_1})
            set_tests_properties(${folder}/${CMAKE_MATCH_1} PROPERTIES SKIP_RETURN_CODE 77)
        endif()
    endforeach()
endfunction()

# Every folder with a CMakeLists.txt holds tests.
file(GLOB_RECURSE lists CONFIGURE_DEPENDS core/CMakeLists.txt widgets/CMakeLists.txt app/CMakeLists.txt)
foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
add_subdirectory(fuzz)
