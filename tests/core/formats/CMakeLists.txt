coffer_add_tests(SOURCES
    contract_test.cpp
    realsamples_test.cpp
    tes3_test.cpp
    tes4reader_test.cpp
    tes4writer_test.cpp
    xngine_test.cpp
)
