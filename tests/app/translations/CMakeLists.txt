find_package(Python3 REQUIRED COMPONENTS Interpreter)

add_test(NAME app/translations/checker COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/checker_test.py)
add_test(NAME app/translations/complete COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/scripts/translations --check)
add_custom_target(test_app_translations)
