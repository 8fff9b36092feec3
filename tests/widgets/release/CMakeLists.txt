coffer_add_tests(WIDGETS SOURCES
    packagewindow_test.cpp
    release_test.cpp
    ../../core/formats/package/packagetools.cpp ../../core/formats/package/packagetools.h
)
add_dependencies(test_widgets_release coffer-package-helper)
