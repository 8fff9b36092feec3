coffer_add_tests(WIDGETS LIBRARIES Qt6::Network SOURCES
    carryout_test.cpp
    singleinstance_test.cpp
)
