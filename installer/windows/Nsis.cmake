# This has never been run on Windows.
set(CPACK_GENERATOR NSIS)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Coffer)
set(CPACK_PACKAGE_EXECUTABLES coffer Coffer)
set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\coffer.exe]])
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_NSIS_DEFINES "Unicode true")

include(${CMAKE_CURRENT_LIST_DIR}/Associations.cmake)
coffer_nsis_associations(CPACK_NSIS_EXTRA_INSTALL_COMMANDS CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS)

# Windows has no packages to depend on, so the libraries come along. Qt's tool knows which plugins those need.
include(InstallRequiredSystemLibraries)
install(TARGETS coffer coffer-cli coffer-package-helper RUNTIME_DEPENDENCIES
    DIRECTORIES ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} $<TARGET_FILE_DIR:Qt6::Core>
    PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-"
    POST_EXCLUDE_REGEXES "[Ss]ystem32"
)
install(CODE [[
    execute_process(COMMAND "$<TARGET_FILE:Qt6::windeployqt>" --no-compiler-runtime "${CMAKE_INSTALL_PREFIX}/bin/coffer.exe"
        COMMAND_ERROR_IS_FATAL ANY)
]])
