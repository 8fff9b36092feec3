coffer_add_tests(SOURCES
    ../../../core/jobs/gameview/datafolder.cpp
    ../runcli.cpp
    conflicts_test.cpp
)
add_dependencies(test_app_cli_conflicts coffer-cli)
