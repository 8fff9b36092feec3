target_sources(coffer_widgets PRIVATE
    locationspreview.cpp locationspreview.h
    worldmap.cpp worldmap.h
)
