coffer_add_tests(WIDGETS SOURCES
    hostilenames_test.cpp
    mainwindow_test.cpp
    tools_test.cpp
)
add_dependencies(test_widgets_window coffer-package-helper)
