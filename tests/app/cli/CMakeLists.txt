coffer_add_tests(SOURCES
    commands_test.cpp
    createcommand_test.cpp
    editcommands_test.cpp
    mpqcommands_test.cpp
    runcli.cpp runcli.h
)
add_dependencies(test_app_cli coffer-cli)
