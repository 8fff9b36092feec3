coffer_add_tests(SOURCES
    packagecommands_test.cpp
    ../runcli.cpp ../runcli.h
    ../../../core/formats/package/packagetools.cpp ../../../core/formats/package/packagetools.h
)
add_dependencies(test_app_cli_package coffer-cli)
