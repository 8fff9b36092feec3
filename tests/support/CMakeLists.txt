add_library(coffer_core_test_main STATIC
    coremain.cpp
    fixtures.cpp fixtures.h
    rsakeys.cpp rsakeys.h
    testing.cpp testing.h
)
target_link_libraries(coffer_core_test_main PUBLIC coffer_core Qt6::Test PRIVATE OpenSSL::Crypto)
target_precompile_headers(coffer_core_test_main PRIVATE ${COFFER_CORE_HEADERS} <QTemporaryDir> <QTest>)
set_source_files_properties(fixtures.cpp PROPERTIES COMPILE_DEFINITIONS COFFER_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# Its main() comes first on the linker's command line, so the one above is left out, being an object of its own.
set_source_files_properties(coremain.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_library(coffer_widget_test_main STATIC
    session.cpp session.h
    widgetdriving.cpp widgetdriving.h
    widgetmain.cpp
)
target_link_libraries(coffer_widget_test_main PUBLIC coffer_core_test_main coffer_widgets)
target_precompile_headers(coffer_widget_test_main PRIVATE ${COFFER_WIDGET_HEADERS} <QSignalSpy> <QTemporaryDir> <QTest>)
