add_library(coffer_core STATIC)

target_include_directories(coffer_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(coffer_core PUBLIC Qt6::Core Qt6::Gui)
target_precompile_headers(coffer_core PRIVATE ${COFFER_CORE_HEADERS})

# The layers, lowest first: each uses only those before it. scripts/lint reads this list and checks.
set(layers base language io codecs archive content formats games jobs editing models samples)
foreach(layer IN LISTS layers)
    add_subdirectory(${layer})
endforeach()
