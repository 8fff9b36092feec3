add_library(coffer_widgets STATIC)

target_link_libraries(coffer_widgets
    PUBLIC coffer_core coffer_translations Qt6::Concurrent Qt6::Multimedia Qt6::Widgets
    PRIVATE Qt6::Svg
)
if(TARGET Qt6::DBus)
    target_link_libraries(coffer_widgets PUBLIC Qt6::DBus)
endif()
target_precompile_headers(coffer_widgets PRIVATE ${COFFER_WIDGET_HEADERS})

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(coffer_widgets icons PREFIX /coffer BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})

coffer_add_subfolders()
