coffer_add_tests(SOURCES
    gameimages_test.cpp
    sampleimages_test.cpp
)
