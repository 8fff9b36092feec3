coffer_add_tests(SOURCES
    bytereader_test.cpp
    childprocess_test.cpp
    files_test.cpp
    placefinder_test.cpp
    scratch_test.cpp
)
