coffer_add_tests(SOURCES
    clilanguage_test.cpp
)
add_dependencies(test_app_cli_language coffer-cli)
