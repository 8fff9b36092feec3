if(NOT UNIX)
    return()
endif()
find_package(Python3 REQUIRED COMPONENTS Interpreter)

foreach(name limits names)
    add_test(NAME app/hostile/${name} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.py)
    set_tests_properties(app/hostile/${name} PROPERTIES
        ENVIRONMENT "COFFER_CLI=$<TARGET_FILE:coffer-cli>;COFFER_SANITIZED=$<BOOL:${COFFER_SANITIZE}>"
    )
endforeach()
add_custom_target(test_app_hostile)
add_dependencies(test_app_hostile coffer-cli coffer-package-helper)
