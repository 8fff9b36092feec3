coffer_add_tests(WIDGETS SOURCES
    mainwindow_test.cpp
)
