# Whatever links this carries the compiled catalogues as resources. scripts/translations updates their sources.
find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

add_library(coffer_translations INTERFACE)

file(GLOB catalogues CONFIGURE_DEPENDS coffer_*.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent -nounfinished)
qt_add_resources(coffer_translations translations
    PREFIX /coffer/translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
