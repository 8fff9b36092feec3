coffer_add_tests(SOURCES
    build_test.cpp
    extract_test.cpp
    verify_test.cpp
)
