include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(appId org.example.coffer)
set(documents ${CMAKE_INSTALL_DATAROOTDIR}/doc/coffer)

# The programs look for the helper beside themselves and in ../libexec, so an installation can be moved.
set(helperFolder ${CMAKE_INSTALL_BINDIR})
if(UNIX)
    cmake_path(SET helperFolder NORMALIZE ${CMAKE_INSTALL_BINDIR}/../libexec)
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME Programs)
install(TARGETS coffer coffer-cli)
install(TARGETS coffer-package-helper EXPORT Coffer DESTINATION ${helperFolder})
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${documents})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${documents})

set(packageFolder ${CMAKE_INSTALL_LIBDIR}/cmake/Coffer)
set_target_properties(coffer-package-helper PROPERTIES EXPORT_NAME PackageHelper)
write_basic_package_version_file(CofferConfigVersion.cmake COMPATIBILITY SameMajorVersion)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME Library)
install(TARGETS coffer_library EXPORT Coffer FILE_SET HEADERS)
install(EXPORT Coffer NAMESPACE Coffer:: FILE CofferTargets.cmake DESTINATION ${packageFolder})
install(FILES ${PROJECT_SOURCE_DIR}/library/CofferConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/CofferConfigVersion.cmake
    DESTINATION ${packageFolder})
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME Programs)

# So that "cmake --install" works after scripts/build.
add_dependencies(programs coffer_library)

if(UNIX)
    add_subdirectory(desktop)
    add_subdirectory(reference)
endif()

set(CPACK_PACKAGE_NAME Coffer)
set(CPACK_PACKAGE_VENDOR "The Coffer project")
set(CPACK_PACKAGE_CONTACT "The Coffer project <coffer@example.org>")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} ${PROJECT_NAME} Programs /)
set(CPACK_STRIP_FILES ON)
if(WIN32)
    include(windows/Nsis.cmake)
else()
    include(debian/Deb.cmake)
endif()
include(CPack)
