# Coverage comes from -fsanitize=fuzzer-no-link, which scripts/fuzz gives to the whole build.
add_executable(coffer-fuzz main.cpp)
target_link_libraries(coffer-fuzz PRIVATE coffer_fuzz_targets)
target_link_options(coffer-fuzz PRIVATE -fsanitize=fuzzer)

# The helper's readers, which need the helper's own version of Qt.
find_package(KF6Archive QUIET)
if(NOT KF6Archive_FOUND)
    set(QT_NO_CREATE_VERSIONLESS_TARGETS ON)
    set(QT_NO_CREATE_VERSIONLESS_FUNCTIONS ON)
    find_package(KF5Archive REQUIRED)
endif()
get_target_property(readers coffer-package-helper SOURCES)
get_target_property(libraries coffer-package-helper LINK_LIBRARIES)
list(FILTER readers EXCLUDE REGEX "^(main|channel|.*packer)\\.cpp$")
list(TRANSFORM readers PREPEND ${PROJECT_SOURCE_DIR}/app/package-helper/)

add_executable(coffer-fuzz-helper helpermain.cpp ${readers})
set_target_properties(coffer-fuzz-helper PROPERTIES AUTOMOC OFF AUTORCC OFF)
target_include_directories(coffer-fuzz-helper PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(coffer-fuzz-helper PRIVATE ${libraries})
target_link_options(coffer-fuzz-helper PRIVATE -fsanitize=fuzzer)
target_compile_options(coffer-fuzz-helper PRIVATE -O1)
