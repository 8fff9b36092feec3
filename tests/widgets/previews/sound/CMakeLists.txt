coffer_add_tests(WIDGETS SOURCES
    voicepreview_test.cpp
)
