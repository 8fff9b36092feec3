coffer_add_tests(SOURCES
    filerules_test.cpp
    layout_test.cpp
    modbench.cpp modbench.h
    recipe_test.cpp
    sources_test.cpp
)
