if(NOT UNIX)
    return()
endif()
find_package(Python3 REQUIRED COMPONENTS Interpreter)

set(exampleFlags "")
if(COFFER_SANITIZE)
    set(exampleFlags -fsanitize=address,undefined)
endif()

foreach(case Programs Desktop Reference Library Window)
    string(TOLOWER ${case} name)
    add_test(NAME app/installed/${name} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/installed_test.py ${case})
    set_tests_properties(app/installed/${name} PROPERTIES
        ENVIRONMENT "COFFER_BUILD=${PROJECT_BINARY_DIR};CXX=${CMAKE_CXX_COMPILER};CXXFLAGS=${exampleFlags}"
        # Installing writes a manifest into the build folder.
        RESOURCE_LOCK install
        SKIP_RETURN_CODE 77
    )
endforeach()
add_custom_target(test_app_installed)
add_dependencies(test_app_installed programs)
