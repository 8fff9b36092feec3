coffer_add_tests(WIDGETS SOURCES
    exportas_test.cpp
    staging_test.cpp
)
