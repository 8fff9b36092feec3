coffer_add_tests(SOURCES
    desktop.cpp desktop.h
    realdrag_test.cpp
    realdrop_test.cpp
)
add_dependencies(test_app_gui coffer)
# A pointer gesture cannot wait for a busy machine.
set_tests_properties(app/gui/realdrag app/gui/realdrop PROPERTIES RUN_SERIAL ON)
