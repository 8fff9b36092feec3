# What is installed as Coffer::Core: a facade that keeps working while the core behind it changes.
include(GenerateExportHeader)

add_library(coffer_library SHARED
    archivebuilder.cpp
    archiveitemmodel.cpp
    archivereader.cpp archivereader_p.h
    plurals.cpp
)
set_target_properties(coffer_library PROPERTIES
    CXX_VISIBILITY_PRESET hidden
    EXPORT_NAME Core
    OUTPUT_NAME CofferCore
    SOVERSION ${PROJECT_VERSION_MAJOR}
    VERSION ${PROJECT_VERSION}
    VISIBILITY_INLINES_HIDDEN ON
)

# The core goes into a shared library. Most builds of Qt ask this of their users already.
get_target_property(qtOptions Qt6::Core INTERFACE_COMPILE_OPTIONS)
if(NOT qtOptions MATCHES "-fPIC")
    set_target_properties(coffer_core PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()

generate_export_header(coffer_library BASE_NAME COFFER EXPORT_FILE_NAME include/Coffer/export.h)
target_sources(coffer_library PUBLIC FILE_SET HEADERS
    BASE_DIRS include ${CMAKE_CURRENT_BINARY_DIR}/include
    FILES
        include/Coffer/archivebuilder.h
        include/Coffer/archiveitemmodel.h
        include/Coffer/archivereader.h
        ${CMAKE_CURRENT_BINARY_DIR}/include/Coffer/export.h
)
target_link_libraries(coffer_library PUBLIC Qt6::Core PRIVATE coffer_core)
if(LINUX)
    target_link_options(coffer_library PRIVATE LINKER:--exclude-libs,ALL)
endif()

# The example is a project of its own. Here it is only made known to editors and to scripts/lint.
add_library(coffer_example OBJECT EXCLUDE_FROM_ALL example/main.cpp)
target_link_libraries(coffer_example PRIVATE coffer_library Qt6::Widgets)
