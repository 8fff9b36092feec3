# A program of its own, as Qt picks its sound server once in a process.
coffer_add_tests(WIDGETS SOURCES
    nullspeaker.cpp nullspeaker.h
    playback_test.cpp
)
