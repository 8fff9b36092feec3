coffer_add_tests(SOURCES
    ../runcli.cpp
    searchanddiff_test.cpp
)
add_dependencies(test_app_cli_search coffer-cli)
