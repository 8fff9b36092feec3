coffer_add_tests(WIDGETS SOURCES
    ../../core/jobs/gameview/datafolder.cpp
    gamefolderdialog_test.cpp
    gameviewtab_test.cpp
)
