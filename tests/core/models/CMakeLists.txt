coffer_add_tests(SOURCES
    archivemodel_test.cpp
    draftmodel_test.cpp
)
