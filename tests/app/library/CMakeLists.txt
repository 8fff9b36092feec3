coffer_add_tests(LIBRARIES coffer_library SOURCES library_test.cpp)
