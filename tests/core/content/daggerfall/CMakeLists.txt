coffer_add_tests(SOURCES
    blocks_test.cpp
    damage_test.cpp
    exports_test.cpp
    hmi_test.cpp
    mesh_test.cpp
    monsters_test.cpp
    regions_test.cpp
    spelledrecords.cpp spelledrecords.h
)
