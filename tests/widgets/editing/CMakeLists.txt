coffer_add_tests(WIDGETS SOURCES
    arranging_test.cpp
    content_test.cpp
    saving_test.cpp
)
