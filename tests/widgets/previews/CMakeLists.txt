coffer_add_tests(WIDGETS SOURCES
    hexpreview_test.cpp
    imagepreview_test.cpp
    panewindow.h
    previewpane_test.cpp
    textpreview_test.cpp
)
