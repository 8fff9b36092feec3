coffer_add_tests(WIDGETS SOURCES
    buildwizard_test.cpp
)
