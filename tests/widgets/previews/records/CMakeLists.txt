coffer_add_tests(WIDGETS SOURCES
    ${PROJECT_SOURCE_DIR}/tests/core/content/daggerfall/spelledrecords.cpp
    ${PROJECT_SOURCE_DIR}/tests/widgets/previews/playback/nullspeaker.cpp
    records_test.cpp
)
