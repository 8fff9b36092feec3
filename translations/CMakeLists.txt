# Whatever links coffer_translations carries the compiled catalogues. scripts/translations updates their sources.
find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

file(GLOB catalogues CONFIGURE_DEPENDS coffer_*.ts)
qt_add_translation(compiled ${catalogues} OPTIONS -silent -nounfinished)

add_library(coffer_catalogues OBJECT)
target_link_libraries(coffer_catalogues PRIVATE Qt6::Core)
qt_add_resources(coffer_catalogues translations
    PREFIX /coffer/translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

# Nothing refers to a resource by name, so the linker would leave it behind in a static library.
add_library(coffer_translations INTERFACE)
target_link_libraries(coffer_translations INTERFACE $<TARGET_OBJECTS:coffer_catalogues>)
add_dependencies(coffer_translations coffer_catalogues)
