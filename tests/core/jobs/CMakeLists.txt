coffer_add_tests(SOURCES verify_test.cpp)
