coffer_add_tests(WIDGETS SOURCES
    ../../core/jobs/gameview/datafolder.cpp
    audit.h
    audit_test.cpp
    clipping.cpp
    keyboard.cpp
    language_test.cpp
    tour_test.cpp
)

# Left to itself, the tour is in German.
foreach(language en ru)
    add_test(NAME widgets/access/tour-${language} COMMAND test_widgets_access tour)
    set_tests_properties(widgets/access/tour-${language} PROPERTIES ENVIRONMENT COFFER_TOUR_LANGUAGE=${language})
endforeach()
