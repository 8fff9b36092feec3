add_compile_definitions(COFFER_VERSION="${PROJECT_VERSION}")

add_custom_target(programs)

coffer_add_subfolders()
add_dependencies(programs coffer coffer-cli)
