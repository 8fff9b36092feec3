add_compile_definitions(COFFER_VERSION="${PROJECT_VERSION}")

add_subdirectory(cli)
add_subdirectory(gui)

add_custom_target(programs DEPENDS coffer coffer-cli)
