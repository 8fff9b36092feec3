coffer_add_tests(SOURCES
    compressedsound_test.cpp
)
