coffer_add_tests(WIDGETS SOURCES comparetab_test.cpp)
